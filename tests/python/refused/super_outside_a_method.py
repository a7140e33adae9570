super().run()
