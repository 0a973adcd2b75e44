OPENQASM 3.0;
include "stdgates.inc";
// Compiled by qlsc.
// input: examples/small.csv with examples/small-rhs.csv
// circuit: block-encoding
// controlled: false
// encoding: compact
// uncompute: unitary
// level: clifford-t
// optimized: true
// preconditioned: false
// scale: none
// order: 4
// alpha: 8.674675786448736
// epsilon: 0.01
// queries: 1
// classical: none
// dialect: portable
// registers: sys[2] block[2]; any scratch qubits return to 0
// Every qubit starts in 0, and index 0 of a register is its least significant bit.
// Success: G/alpha has acted on sys,
//   once all other qubits read 0.
gate word q0 { h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; z q0; tdg q0; s q0; gphase(-13*pi/8); }
gate word_2 q0 { t q0; s q0; x q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; s q0; gphase(7*pi/8); }
gate word_3 q0 { s q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; gphase(5*pi/4); }
gate word_4 q0 { sdg q0; t q0; s q0; x q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; gphase(11*pi/8); }
gate word_5 q0 { h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; x q0; sdg q0; }
gate word_6 q0 { h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; x q0; sdg q0; tdg q0; gphase(-9*pi/8); }
gate word_7 q0 { h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; z q0; gphase(-5*pi/8); }
gate word_8 q0 { sdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; x q0; sdg q0; tdg q0; gphase(-7*pi/8); }
gate word_9 q0 { h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; z q0; tdg q0; s q0; gphase(-13*pi/8); }
gate word_10 q0 { h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; z q0; sdg q0; tdg q0; gphase(-3*pi/2); }
gate word_11 q0 { h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; z q0; sdg q0; tdg q0; gphase(-pi); }
gate word_12 q0 { sdg q0; t q0; s q0; z q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; gphase(7*pi/4); }

gate rows_dg q0, q1, q2, q3 {
  cx q1, q2;
  sdg q2;
  h q2;
  word q2;
  h q2;
  s q2;
  cx q3, q2;
  sdg q2;
  h q2;
  word_2 q2;
  h q2;
  s q2;
  cx q0, q2;
  sdg q2;
  h q2;
  word_3 q2;
  h q2;
  s q2;
  cx q3, q2;
  sdg q2;
  h q2;
  word_4 q2;
  h q2;
  s q2;
  cx q1, q2;
  sdg q2;
  h q2;
  word_5 q2;
  h q2;
  s q2;
  cx q3, q2;
  sdg q2;
  h q2;
  word_6 q2;
  h q2;
  s q2;
  cx q0, q2;
  sdg q2;
  h q2;
  word_7 q2;
  h q2;
  s q2;
  cx q3, q2;
  sdg q2;
  h q2;
  word_8 q2;
  h q2;
  s q2;
  cx q1, q3;
  sdg q3;
  h q3;
  word_9 q3;
  h q3;
  s q3;
  cx q0, q3;
  sdg q3;
  h q3;
  word_10 q3;
  h q3;
  s q3;
  cx q1, q3;
  sdg q3;
  h q3;
  word_11 q3;
  h q3;
  s q3;
  cx q0, q3;
  sdg q3;
  h q3;
  word_12 q3;
  h q3;
  s q3;
}
gate word_13 q0 { s q0; z q0; x q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; s q0; gphase(13*pi/8); }
gate word_14 q0 { h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; x q0; z q0; sdg q0; s q0; gphase(-pi/8); }
gate word_15 q0 { t q0; z q0; x q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; gphase(7*pi/4); }

gate row_norms q0, q1 {
  sdg q1;
  h q1;
  word_13 q1;
  h q1;
  s q1;
  sdg q0;
  h q0;
  word_14 q0;
  h q0;
  s q0;
  cx q1, q0;
  sdg q0;
  h q0;
  word_15 q0;
  h q0;
  s q0;
  cx q1, q0;
}

qubit[2] sys;
qubit[2] block;
row_norms block[0], block[1];
swap sys[0], block[0];
swap sys[1], block[1];
rows_dg sys[0], sys[1], block[0], block[1];
