// `--test`, in this process. The cases in cases/tests have the exact TAP, and all that needs a process.
import test from 'ava';
import {assemble} from '../../dist/index.js';
import {inProcess} from '../support/in-process.js';
import {withRandomTests} from '../support/random-testing.js';
import {randomComputingProgram} from '../support/random-computing.js';
import {randomProgram} from '../support/random-program.js';

/** `|` stands for a line end. */
const sourceOf = (lines) => `${lines.replaceAll(/(?<!\|)\|(?!\|)/g, '\n')}\n`;

async function tested(source, flags = '', others = {}) {
  const files = Object.entries({'main.asm': source, ...others}).map(([name, text]) => [name, sourceOf(text)]);
  const names = files.map(([name]) => name).filter((name) => name.endsWith('.asm'));
  const result = await inProcess(`lwasm-s --test ${flags} ${names.join(' ')}`, Object.fromEntries(files));
  return {...result, points: result.stdout.toString().match(/^(?:not )?ok .*/gm) ?? []};
}

const MODULE = ' mod size,name,$11,$81,go,memory|count rmb 1| rmb 300|memory equ .|name fcs /m/';

/** In each, every test passes, with no message. */
// prettier-ignore
const PASSING = {
  'a test has local symbols and branch points of its own': [
    'x@ equ 1| test "a"| bra x@| expect 0| |x@ bra >| expect 0|! endtest| test "b"|x@ ldx #x@| expect cpu.x==x@| endtest',
  ],
  'a test sees the locals around it': [
    ' org $1000|p proc|five@ lda #5| rts| test "a"| jsr five@| jsr later@| expect cpu.d==$0506| endtest|later@ ldb #6| rts| endproc',
  ],
  'a test sees the local macros around it': ['p proc|m localmacro| inca| endm| test "a"| m| expect cpu.a==1| endtest| endproc'],
  'a variable has the value that it had at the test': [
    'n set 1| test "a"| expect n==1|n set 7| expect n==7| endtest| test "b"| expect n==1| endtest|n set 2| test "c"| lda #n| expect cpu.a==2| endtest|n set 3',
  ],
  'so has one that is defined in the options': [' test "a"| expect N==4| endtest|N set 5| test "b"| expect N==5| endtest', '-DN=4'],
  'an expectation of the program keeps the values of its line': [
    'n set 1|go lda #1| expect cpu.a==n&&cpu.pc==*| rts|n set 2| test "a"|n set 3| jsr go| endtest',
  ],
  'loops and macros make tests': [
    ' pragma modern|check macro n| test "\\n"| ldd #\\n*257| mul| expect cpu.d==\\n*\\n| endtest| endm| irp n,2,15| check \\n| endr|v0 equ 0|v1 equ 9| rept 2,i@| test "r"| lda #v%[i@]| expect cpu.a==9*i@| endtest| endr',
  ],
  'a recursive macro makes tests from its counter': [
    'n set 0|more macro|n set n+1| test "n",n| expect n==\\1| endtest| ifne 3-n| more \\1+1| endc| endm| more 1',
  ],
  'macros that number their labels work in tests and around them': [
    ' pragma modern|id set 0|skip macro| bra over%[id]| fcb 1|over%[id]|id set id+1| endm| test "a"| skip| endtest| skip| test "b"| skip| skip| endtest| skip',
  ],
  'a test has the pragmas, strings and direct page of its place': [
    ' org $2000| setdp $20|v fcb 9| pragma cescapes| setstr s=" ldb #3"| test "a"| lda v| includestr "%(s)"| expect cpu.d==$0903&&cpu.cycles==6&&strlen("\\n")==1| endtest| pragma nocescapes| setstr s=" nop"| setdp 0',
  ],
  'a test may have data, structs, functions and includes': [
    'point struct|x rmb 1|y rmb 1| endstruct|at function p,byte(p)+cpu.a| test "a"| include inc/a.inc| stb p@.y| lda #1| expect at(p@.y)==4| bra e@|p@ point|e@ endtest',
    '',
    {'inc/a.inc': ' ldb #3'},
  ],
  'labels that were sized late have their addresses': [
    ' pragma noforwardrefmax| org $1000|go lda v| rts|last equ *|v equ 5| test "a"| clr v| jsr go| expect last==$1003| endtest',
  ],
  'a branch to the label after an expectation passes it by': [
    ' org $1000|f tsta| beq out| ldb #1| expect cpu.b==1|out rts|g bne over| expect cc.z|over rts|h bsr twice| expect cpu.a==1|twice inca| rts| test "a"| clra| jsr f| inca| jsr f| jsr g| clra| jsr g| clra| jsr h| endtest',
  ],
  'an expectation of a hidden bank is not checked': [' org $1000| expect 0| nop| org $1000|go rts| test "a"| jsr go| endtest'],
  'code runs at its phased address': [
    ' org $1000|from phase $2000|to expect cpu.pc==$2000| rts| dephase| test "a"| lda $1000| sta to| jsr to| endtest',
  ],
  'a stub lasts for its test, and may have no code to replace': [
    ' org $1000|key expect cpu.b==1| lda #1| rts|five lda #5| rts| test "a"| jsr key| expect cpu.a==5| jsr $A1B1| stub key,five| stub $A1B1,key| endtest| test "b"| incb| jsr key| expect cpu.a==1| endtest',
  ],
  'files after end have tests, macros and helpers': [
    ' include inc/a.inc| this is not read',
    '',
    {
      'inc/a.inc': ' org $1000|go jsr $3000| rts| end go',
      'b.asm': 'is macro| expect cpu.a==\\1| endm|five lda #5| rts| test "a"| stub $3000,five| jsr go| is 5| endtest| end| nor this',
      'c.asm': ' test "b"| jsr five| is 5| endtest',
    },
  ],
  'a file may include a program that ends, and then test it': [
    ' include a.inc| test "a"| jsr go| endtest| end| test "b"| endtest',
    '--only-test=b',
    {'a.inc': ' org $1000|go rts| end go| this is not read'},
  ],
  'a test keeps clear of reserved and named memory': [
    ' org $600|low rmb $9000|buffer equ $A100|limit equ $FE00| test "a"| expect *>$9600| ldx #low|! clr ,x+| cmpx #low+$9000| bne <| endtest',
  ],
  'a test finds room in a program that fills nearly all memory': [' org $100| zmb $FF00| test "a"| bsr l@|l@ endtest'],
  'org moves a test, or loads data for it': [' test "a"| org $3000| lda $400| expect cpu.a==7&&cpu.pc==$3003| bra e@| org $400| fcb 7| org $3010|e@ endtest'],
  'a test may take just the cycles of the limit': [' test "a"| mul| endtest', '--max-cycles=11'],
  'tests at one address do not overlap': [' org $1000| rts| test "a"| nop| endtest| test "b"| nop| endtest', '--warn=all'],
  'the 6309 has its registers': [' test "a"| ldq #$92345678| expect cpu.q==$92345678&&cpu.e==$56&&cpu.md==0| endtest'],
  'a module has its labels as addresses, and a data area': [
    `${MODULE}|go inc count| leax name,pcr| expect cpu.x==name| rts|here equ *| rts| emod|size equ *| test "a"| clr count| jsr go| jsr here| lda name| ldb count,u| expect cpu.d==$8000+'m*256+1&&cpu.dp*256==cpu.u&&cpu.u>size| endtest`,
    '--format=os9',
  ],
  'a test has the module that it follows': [
    ' mod 17,0,$11,$81,a,1|a lda #1| rts| emod| test "a"| jsr a| expect cpu.a==1| endtest| mod 17,0,$11,$81,b,1|b lda #2| rts| emod| test "b"| jsr b| expect cpu.a==2| endtest',
    '--format=os9',
  ],
  'a system call is served': [`${MODULE}|go rts| emod|size equ *| test "a"| os9 $FE| expect cc.c&&cpu.b==208| endtest`, '--format=os9'],
};

for (const [title, args] of Object.entries(PASSING)) {
  test(title, async (t) => {
    const {status, stderr, points} = await tested(...args);
    t.is(stderr, '');
    t.is(status, 0);
    t.true(points.length > 0);
  });
}

/** In each, the status is 1, and the first message matches. */
// prettier-ignore
const FAILING = {
  'a failure has the values that were read': [
    ' org $1000|v fdb 300|MOST equ 9| test "a"| ldb #42| expect cpu.b==MOST||word(v)==1||byte(v+1)==1||cc.n| endtest',
    /^main.asm\(6\) : ERROR : expectation failed\n.*\n.*\n.*cpu.b is 42 \(\$2A\)\n.*word\(v\) is 300 \(\$012C\)\n.*byte\(v\+1\) is 44 \(\$2C\)\n.*cc.n is 0\n.*MOST is 9 \(\$09\)\n/,
  ],
  'a failure in the program has its message, macros and calls': [
    'below macro| expect cpu.a<\\1,"row ",cpu.a," at ",hex(cpu.x)| endm| org $1000|plot below 16| rts|all bsr plot| inca| bra all| test "a"| jsr all| endtest',
    /^main.asm\(2\) : ERROR : expectation failed: row 16 at \$00\n[^]*in plot, called from .*main.asm:7\)\n.*in all, called from .*main.asm:11\)\n.*in the test "a" at main.asm:10\n.*in macro `below`, called at main.asm:5\n/,
  ],
  'an expectation is checked on falling through to a label': ['f bne out| expect 0|out rts| test "a"| clra| jsr f| endtest', /\(2\) : ERROR : expectation/],
  'an expectation is checked on a return to a label': ['f bsr g| expect 0|out rts|g rts| test "a"| jsr f| endtest', /\(2\) : ERROR : expectation/],
  'an expectation is checked on a return from the console': ['f jsr [$A002]| expect 0|out rts| test "a"| jsr f| endtest', /\(2\) : ERROR : expectation/],
  'an expectation is checked on a jump to a label before it': ['f| expect 0|loop rts| test "a"| ldx #f| jsr ,x| endtest', /\(2\) : ERROR : expectation/],
  'an endless test ends': [' test "a"| bra *| endtest', /\(2\) : ERROR : the test has not reached `endtest` after 100,000,000 cycles/],
  'a cycle over the limit fails': [' test "a"| mul| endtest', /after 10 cycles/, '--max-cycles=10'],
  'a test that returns fails': [' test "a"| rts| endtest', /\(2\) : ERROR : the test returned before/],
  'a test that exits fails': [`${MODULE}|go clrb| os9 6| emod|size equ *| test "a"| jsr go| endtest`, /\(7\) : ERROR : the program ended, with status 0/, '--format=os9'],
  'an illegal instruction fails': [' test "a"| fcb $10,$4F| endtest', /\(2\) : ERROR : .*illegal/, '-9'],
  'a test that is overwritten fails': ['wipe ldx #$8000|! clr ,x+| bra <| test "a"| jsr wipe| endtest', /\(2\) : ERROR : this line writes to .*, where the test's code/],
  'a test that does not fit is refused': [' test "a"| rmb $8000| endtest', /\(2\) : ERROR : this line is past the [\d,]+ bytes that are free/],
  'a full memory is refused': [' zmb $8000| zmb $8000| test "a"| endtest', /leaves no memory free/, '--raw'],
  'a wrong name is an error where no test comes': ['f expect cpu.z| rts| test "a"| endtest', /\(1\) : ERROR : `cpu.z` is not defined[^]*did you mean `cc.z`/],
  'a 6809 has no W': [' test "a"| expect cpu.w==0| endtest', /`cpu.w` is not defined/, '-9'],
  'a mistake in a test has its line and macros': ['m macro| test "a"| jsr drow| endtest| endm|draw rts| m', /\(3\) : ERROR : `drow` is not defined[^]*did you mean `draw`[^]*in macro `m`, called at main.asm:7/],
  'a test defines nothing for the program': [' jsr inner| test "a"|inner endtest', /\(1\) : ERROR : `inner` is not defined/],
  "a test cannot use another's label": [' test "a"| jsr inner| endtest| test "b"|inner endtest', /\(2\) : ERROR : `inner` is a label of the test at main.asm:4/],
  'a ring of stubs is refused': [' test "a"| stub 1,2| stub 2,1| endtest', /\(3\) : ERROR : this stub leads back/],
  'a test that skips its end is refused': [' test "a"| ifne 0| endtest', /\(1\) : ERROR : this test stops short of its `endtest`/],
  'a macro cannot put a test in a test': ['m macro| test "b"| endtest| endm| test "a"| m| endtest', /a test cannot be inside another/],
  "the program's cycles cannot be counted afterwards": ['a nop|b| test "a"| assert cycles(a,b)==0| endtest', /\(4\) : ERROR : `cycles` cannot look at the program from here/],
  'no test is no success': [' rts', /the source has no test/],
  'a test after end has its line': [' nop| end| test "a"| expect 0| endtest', /^main.asm\(4\) : ERROR : expectation/],
  'a mistake after end has its line': [' nop| end| test "a"| endtest| jsr go', /\(5\) : ERROR : `go` is not defined/],
  'half a condition is refused': [' test "a"| expect cpu.s - cpu.u| endtest', /\(2\) : ERROR : the operand ends at this blank/],
  'a name that no test has is no success': [' test "doubles"| endtest', /no test has the name `double`\n.*did you mean `doubles`/, '--only-test=double'],
  'objects point to the library': [' section code| test "a"| endtest', /no addresses until it is linked\n.*library/, '--obj'],
  'standard output is kept for TAP': [' test "a"| endtest', /each report need a file/, '-l'],
  'unset memory can be an error': [' test "a"| lda $400| endtest', /\(2\) : ERROR : this line reads \$0400/, '--warn-error'],
};

for (const [title, [source, pattern, flags]] of Object.entries(FAILING)) {
  test(title, async (t) => {
    const {status, stderr, written} = await tested(source, `-oout ${flags ?? ''}`);
    t.regex(stderr, pattern);
    t.is(status, 1);
    t.deepEqual(written, {});
  });
}

test('reading memory that nothing has set is a warning, once for a line', async (t) => {
  const source =
    ' org $1000|v rmb 3|get lda v| rts| rept 2| test "a"| clr v+1| lda v+1| jsr get| expect byte(v+2)==0| endtest| endr';
  const {status, stderr} = await tested(source);
  t.is(status, 0);
  t.deepEqual(stderr.match(/^main.*/gm), [
    'main.asm(3) : WARNING : this line reads $1000 (v), which nothing has set [unset-memory]',
    'main.asm(10) : WARNING : this line reads $1002 (v+2), which nothing has set [unset-memory]',
  ]);
  t.is((await tested(source, '--no-warn=unset-memory')).stderr, '');
});

test('tests are chosen by a part of their name, or by all of it', async (t) => {
  const files = {'main.asm': sourceOf(' irp name,ab,abc,c| test "\\name"| endtest| endr')};
  const namesFor = async (flags) =>
    (await inProcess(`lwasm-s ${flags} main.asm`, files)).stdout.toString().match(/(?<=^ok \d - ).*/gm);
  t.deepEqual(await namesFor('--test=ab'), ['ab', 'abc']);
  t.deepEqual(await namesFor('--only-test=c --only-test=ab'), ['ab', 'c']);
});

const MEASURED =
  'twice macro| nop| nop| endm| org $1000|down deca| beq done| bsr down|done rts|unused twice| twice| rts| test "a"| lda #3| jsr down| jsr unused+2| endtest';

test('a profile counts a recursion once in its total', async (t) => {
  const {written} = await tested(MEASURED, '--profile=p');
  t.regex(
    written.p.toString(),
    /^71 cycles\n[^]*^ +3 +44 +62.0% +44 +62.0% +down +main.asm:6\n +1 +18 +25.4% +71 +100.0% +test "a"/m,
  );
  t.regex(written.p.toString(), /^ +3 +15 +21.1% +main.asm:9 +done rts$/m);
});

test('a flame graph gives each chain of calls its cycles', async (t) => {
  const {nodes, samples, timeDeltas, startTime, endTime} = JSON.parse(
    (await tested(MEASURED, '--profile=p.cpuprofile')).written['p.cpuprofile'],
  );
  const pathTo = (id) => [
    ...(id === 1 ? [] : pathTo(nodes.find(({children}) => children.includes(id)).id)),
    nodes[id - 1].callFrame.functionName,
  ];
  t.deepEqual(
    samples.slice(0, -1).map((id, i) => `${pathTo(id).slice(1).join(' ')} ${timeDeltas[i + 1]}`),
    ['test "a" 18', 'test "a" down 17', 'test "a" down down 17', 'test "a" down down down 10', 'test "a" unused+2 9'],
  );
  t.is(endTime - startTime, 71);
  t.true(startTime > 0);
});

test('coverage has the lines and macro calls of the program, and is written after a failure', async (t) => {
  const {written} = await tested(`${MEASURED}| test "b"| expect 0| endtest`, '--coverage=c');
  t.is(
    written.c.toString().replaceAll('\n', ' '),
    'TN: SF:main.asm DA:2,1 DA:3,1 DA:6,3 DA:7,3 DA:8,2 DA:9,3 DA:10,0 DA:11,1 DA:12,1 LF:9 LH:8 end_of_record ',
  );
});

test('an interrupt is a routine, and no run of the line that it comes before', async (t) => {
  const source = ' org $1000|wait cwai #$EF| rts|tick rti| org $FFF8| fdb tick| test "a"| jsr wait| endtest';
  const {written} = await tested(source, '--usim --profile=p --coverage=c');
  t.deepEqual(written.c.toString().match(/^DA.*/gm), ['DA:2,1', 'DA:3,1', 'DA:4,1']);
  t.regex(written.p.toString(), /^ +1 +15 .* tick /m);
});

const PROGRAMS = {
  programs: randomProgram,
  'macros that compute': (seed) => ({
    format: 'raw',
    cpu: '6309',
    pragmas: [],
    source: randomComputingProgram(seed, true).source,
  }),
};

for (const [name, write] of Object.entries(PROGRAMS)) {
  test(`tests change no byte or symbol of random ${name}, with --test or without`, async (t) => {
    let compared = 0;
    for (let seed = 1; seed <= 14; seed++) {
      const {source, format, cpu, pragmas} = write(seed);
      const options = {format, cpu, pragmas, outputName: 'out'};
      const plain = await assemble(source, options).catch(() => undefined);
      if (!plain) continue;
      const withTests = withRandomTests(source, seed);
      const ordinary = await assemble(withTests, options);
      t.deepEqual([ordinary.code, ordinary.symbols], [plain.code, plain.symbols], `seed ${seed}`);
      if (format === 'obj') continue;
      const flags = [
        `--format=${format}`,
        `--${cpu}`,
        ...pragmas.map((pragma) => `-p${pragma}`),
        '-oout -mmap main.asm',
      ].join(' ');
      const [without, run] = [
        await inProcess(`lwasm-s ${flags}`, {'main.asm': withTests}),
        await inProcess(`lwasm-s --test ${flags}`, {'main.asm': withTests}),
      ];
      t.is(run.status, 0, `seed ${seed}\n${run.stderr}`);
      t.deepEqual(run.written, without.written, `seed ${seed}`);
      compared++;
    }
    t.true(compared >= 7);
  });
}
