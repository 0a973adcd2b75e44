/** The forms that any report takes: text tables, JSON, CSV and a page. */
@Internal
package dev.qlsc.report.format;

import dev.qlsc.common.Internal;
