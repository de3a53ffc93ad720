"""The default method, which builds fans and splits a piece where one fails. See docs/method.md."""
