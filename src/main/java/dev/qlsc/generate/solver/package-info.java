/**
 * What every solver shares: its interface, the analysed system, the oracles and the error budget.
 */
@Internal
package dev.qlsc.generate.solver;

import dev.qlsc.common.Internal;
