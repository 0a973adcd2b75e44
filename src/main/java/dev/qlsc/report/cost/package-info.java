/** The reports of one circuit's costs. */
@Internal
package dev.qlsc.report.cost;

import dev.qlsc.common.Internal;
