"""What joins one shaft of a drive to the next. `stage.Stage` is the interface of them all."""
