"""A gear, a pair and a rack, each as a design of its own."""
