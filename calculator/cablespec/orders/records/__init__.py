"""Files of test records, one drum to a row, judged by the inspection tools."""
