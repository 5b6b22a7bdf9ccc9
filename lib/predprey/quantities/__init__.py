"""What can be claimed. Every `Quantity` in a module here is found and offered."""
