"""Claims, from Python objects and from files. docs/audit.md describes their forms.

`source` turns either into plain data, and a question's reader takes from that the `parts` that
it knows. Whatever it leaves is named as not judged, or refused if it could be an answer.
"""
