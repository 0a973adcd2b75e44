/** Linear, quadratic and cone programs. */
@Internal
package dev.qlsc.formats.problem;

import dev.qlsc.common.Internal;
