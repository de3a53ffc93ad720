"""What the judge of every question is made from: claims, findings, witnesses and hints."""
