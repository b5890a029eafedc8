from lamina.core_ext.methods.kriging import Kriging, Model
from support.contract import Case

CASES = [
    Case("kriging", Kriging()),
    Case("kriging in a neighbourhood", Kriging(Model.EXPONENTIAL, degree=1, neighbours=20)),
]
