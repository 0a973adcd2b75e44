/** Scaling over many random portfolios. */
@Internal
package dev.qlsc.qipm.sweep;

import dev.qlsc.common.Internal;
