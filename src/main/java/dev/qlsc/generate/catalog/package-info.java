/** The lists of solvers and encodings, and the circuits that can be built from them. */
@Internal
package dev.qlsc.generate.catalog;

import dev.qlsc.common.Internal;
