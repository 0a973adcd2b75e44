OPENQASM 3.0;
include "stdgates.inc";
// Compiled by qlsc.
// input: examples/small.csv with examples/small-rhs.csv
// circuit: state-preparation
// controlled: false
// encoding: compact
// uncompute: unitary
// level: clifford-t
// optimized: true
// preconditioned: false
// scale: none
// order: 4
// alpha: 16.926310879810757
// epsilon: 0.001
// classical: none
// dialect: portable
// registers: sys[2]; any scratch qubits return to 0
// Every qubit starts in 0, and index 0 of a register is its least significant bit.
// Success: sys holds the vector, normalised,
//   once all other qubits read 0.
gate word q0 { h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; x q0; z q0; sdg q0; s q0; gphase(-pi/8); }
gate word_2 q0 { h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; tdg q0; h q0; sdg q0; tdg q0; h q0; z q0; s q0; gphase(-15*pi/8); }
gate word_3 q0 { x q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; h q0; t q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; t q0; s q0; h q0; s q0; gphase(5*pi/4); }

gate prepare_h q0, q1 {
  sdg q1;
  h q1;
  word q1;
  h q1;
  s q1;
  sdg q0;
  h q0;
  word_2 q0;
  h q0;
  s q0;
  cx q1, q0;
  sdg q0;
  h q0;
  word_3 q0;
  h q0;
  s q0;
  cx q1, q0;
}

qubit[2] sys;
prepare_h sys[0], sys[1];
