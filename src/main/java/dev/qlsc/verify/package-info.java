/** Compares a compiled circuit's gates with linear algebra. */
@Internal
package dev.qlsc.verify;

import dev.qlsc.common.Internal;
