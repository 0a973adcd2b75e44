/**
 * Simulation by parts, for circuits too large to simulate whole. Each oracle's gates are run once,
 * and the results are composed as the circuit calls them. docs/reference/accuracy.md has the
 * method.
 */
@Internal
package dev.qlsc.simulate.parts;

import dev.qlsc.common.Internal;
