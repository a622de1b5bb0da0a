"""What the drivers in scripts/ do, a folder for each subject. Nothing here imports a driver."""
