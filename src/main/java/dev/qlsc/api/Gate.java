package dev.qlsc.api;

/** The gates of OpenQASM 3 that circuits are made of. Controls come before targets. */
public enum Gate {
  X,
  Y,
  Z,
  H,
  S,
  SDG,
  T,
  TDG,
  CX,
  CZ,
  SWAP,
  CCX,
  CSWAP,
  RX,
  RY,
  RZ,
  MEASURE,
  RESET
}
