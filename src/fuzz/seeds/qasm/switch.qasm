OPENQASM 3.0;
qubit[3] q;
bit[2] a;
bit[2] b;
bit[0] none;
int chosen;
h q;
a = measure q[0:1];
b = measure q[1:2];
if (a < b || a[0] ^ b[1]) t q[2]; else if (int[2](a) == -1) s q[2];
chosen = a;
switch (chosen) { case 0, 3 { x q[0]; } case 1 { ccz q[0], q[1], q[2]; } default { z q[0]; } }
if (b[0]) { b[0] = measure q[0]; if (b[0]) x q[0]; }
