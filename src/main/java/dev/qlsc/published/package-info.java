/** Published cost formulas, which stand beside our counts and never in for them. */
@Internal
package dev.qlsc.published;

import dev.qlsc.common.Internal;
