/** The interior point method, with a simulated quantum solver. */
@Internal
package dev.qlsc.qipm.ipm;

import dev.qlsc.common.Internal;
