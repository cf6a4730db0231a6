"""The parts that the reference pages are made of: clauses, tables, errata and figures."""
