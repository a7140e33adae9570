def while(elif, class): return elif
import = 1
pass = lambda
_ = a_1B
