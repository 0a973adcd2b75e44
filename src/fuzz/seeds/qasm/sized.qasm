OPENQASM 3.0;
qubit[4] q;
uint[2] u = 1;
int[8] n = -3;
angle[4] a = 3 * pi / 2;
float[32] f = 0.1;
bit[4] s = "1010";
for uint[2] k in [0:3] { n += 1; if (s[k]) x q[k + u]; }
crz(-a / 2 + angle[4](rotl(s, 1))) q[~u], q[0];
p(1e15 * f + popcount(n) + (s >> 1)[0]) q[0:3:5];
gphase(a) q[0], q[1];
duration d = 10ns;
box[2 us] { delay[d] q; }
