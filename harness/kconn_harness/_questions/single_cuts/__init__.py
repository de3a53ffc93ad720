"""What bridges and cut vertices share: each is a cut of size one."""
