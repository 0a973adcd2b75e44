/** Searches the solvers and encodings for the circuits that no other beats. */
@Internal
package dev.qlsc.explore;

import dev.qlsc.common.Internal;
