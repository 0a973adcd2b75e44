*SENSE:Minimize
NAME
ROWS
 N c
 L r
COLUMNS
 x c -1 $ cost
              r 1
 y r 1
RHS
 s r 4
QUADOBJ
 x x 2 y 1
QMATRIX
 y y 2
QSECTION c
ENDATA
