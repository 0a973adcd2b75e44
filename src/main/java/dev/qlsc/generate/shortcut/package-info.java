/** The shortcut solver of Dalzell, arXiv:2406.12086. */
@Internal
package dev.qlsc.generate.shortcut;

import dev.qlsc.common.Internal;
