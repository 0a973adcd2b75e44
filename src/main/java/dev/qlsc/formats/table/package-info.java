/** Text files and tables: characters, separators, numbers and dates. */
@Internal
package dev.qlsc.formats.table;

import dev.qlsc.common.Internal;
