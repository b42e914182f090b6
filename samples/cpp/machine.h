/* The ROM entry that prints the character in A, which differs between the two machines. */
#ifdef DRAGON
#define PRINT jsr $800C
#else
#define PRINT jsr [$A002]
#endif

#define ORIGIN $3000
