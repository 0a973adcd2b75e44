/** The discrete adiabatic solver of Dalzell et al., arXiv:2211.12489, and its parts. */
@Internal
package dev.qlsc.generate.adiabatic;

import dev.qlsc.common.Internal;
