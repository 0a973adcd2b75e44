/** The OpenQASM writer and its dialects. */
@Internal
package dev.qlsc.qasm.write;

import dev.qlsc.common.Internal;
