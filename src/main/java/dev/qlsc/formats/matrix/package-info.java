/** Matrices and vectors, in every format that is read. */
@Internal
package dev.qlsc.formats.matrix;

import dev.qlsc.common.Internal;
