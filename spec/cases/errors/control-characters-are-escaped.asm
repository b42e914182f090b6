 lad {{1b}}[2J{{07c29b}}
;;; status: 1
;;; stderr: \|  lad \\x1B\[2J\\x07\\x9B$
