"""Parts lists: first the plan of each table is worked out, then its rows are read against that plan."""
