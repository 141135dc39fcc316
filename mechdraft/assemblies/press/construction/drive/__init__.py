"""The shafts, the flywheel, the clutch, the brake, the motor and their guards."""
