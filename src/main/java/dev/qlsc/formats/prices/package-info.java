/** Prices, returns, covariances and holdings. */
@Internal
package dev.qlsc.formats.prices;

import dev.qlsc.common.Internal;
