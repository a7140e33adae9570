if True:
	if True:
		print(1)
	print(2)
