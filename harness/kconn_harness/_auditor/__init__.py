"""`audit` and its report. It asks the table of questions for a judge, which `_audit` equips."""
