/** The published formulas, the end-to-end bill, and the trade-off front. */
@Internal
package dev.qlsc.qipm.estimate;

import dev.qlsc.common.Internal;
