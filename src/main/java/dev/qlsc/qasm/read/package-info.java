/**
 * The OpenQASM reader. {@link dev.qlsc.qasm.read.QasmReader} is the way in. By topic:
 *
 * <ul>
 *   <li>Text to statements: {@code Source}, {@code Tokens}, {@code StatementParser}, and {@code
 *       PlainScanner} for the fast path.
 *   <li>Statements to operations: {@code Interpreter}, which hands each kind to {@code GateCalls},
 *       {@code Loops}, {@code Branches}, {@code Subroutines} or {@code Variables}. They share a
 *       {@code ProgramState}.
 *   <li>Classical values: {@code Constants} evaluates expressions, with {@code ClassicalType} and
 *       {@code Arithmetic}; {@code BitExpressions} and {@code Guards} follow measured bits.
 *   <li>Gates and subcircuits: {@code GateLibrary}, {@code Definitions} and {@code Hierarchy}.
 *   <li>Limits and errors: {@code Budget}, {@code UnrollGuard} and {@code Refusal}.
 * </ul>
 *
 * <p>Statements nest, so these parts call one another; they are one package to keep that private.
 */
@Internal
package dev.qlsc.qasm.read;

import dev.qlsc.common.Internal;
