stop = SystemExit(0)
stop.code = "changed"
raise stop
