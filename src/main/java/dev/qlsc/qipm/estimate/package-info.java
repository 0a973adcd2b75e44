/** The total cost of an optimisation, by the published formulas and by our compiled circuits. */
@Internal
package dev.qlsc.qipm.estimate;

import dev.qlsc.common.Internal;
