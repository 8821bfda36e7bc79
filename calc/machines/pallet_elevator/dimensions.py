"""The dimensions that every elevator has, whatever its duty. mm."""

from calc.catalogues.slot_profiles import GRID

GAP = 5.0  # minimum between parts that pass each other
ADJUSTMENT = 10.0  # of each stop, either way; the cylinder and the rails are that much longer at both ends
BELT_EXTRA = 120.0  # by which the belt section is longer than the pallet
TIE = "Profile 45x90"

CLAMP_PLATE, CORE_ENGAGEMENT, CORE_HEAD = 8.0, 22.0, 12.0  # of an end joint, with its M12 screws
FOOT_PLATE, FOOT_PLATE_LENGTH = 10.0, 100.0
FLOOR_BRACKET_WIDTH, FLOOR_BRACKET_WALL, ANCHOR_OUT, TOE = 70.0, 10.0, 40.0, 35.0  # the toe lies beyond the anchor
FLOOR_BRACKET_BOLTS = (-17, 17)  # along each of two slots
BACK_PLATE, BACK_PLATE_HEIGHT, BACK_PLATE_LAP = 8.0, 160.0, 15.0  # it laps over the cylinder's end
BACK_PLATE_PITCH = 750.0  # at most
BACK_PLATE_ROWS = BACK_PLATE_HEIGHT - 40  # between its outer rows of T-bolts
VALVE_SCREW = "M5"

STOP_Y = GRID  # stops and locks lie between the first two slots in the columns' sides
STOP_WIDTH, STOP_BASE, RIB, WELD = 2 * GRID, 8.0, 6.0, 3.0
PAD, ABSORBER_NOSE = 12.0, 9.0  # the absorber stands that far out of its shelf, inside the pad
BOLT_PITCH, BOLT_MARGIN = 25.0, 17.0  # between rows of T-bolts, and from the last to the edge
DOG_LAND, DOG_ROOT, DOG_EAR = 40.0, 100.0, 120.0  # heights of the nose, the root, and the plate under it
DOG_SCREWS = ((-9.0, -38.0), (9.0, -38.0), (-9.0, 38.0), (9.0, 38.0))
DOWEL, DOWEL_SEAT, DOG_DOWELS = 10.0, 10.0, (-24.0, 24.0)
LOCK_PLATE, LOCK_GAP, LOCK_PIN, LOCK_TRAVEL, LOCK_FIRST_ROW, LOCK_RIM = 12.0, 4.0, 16.0, 15.0, 45.0, 25.0

PIN, PIN_BORE, PIN_FLATS, PIN_SEAT, PIN_PITCH = 16.0, 9.0, 14.0, 3.0, 40.0
YOKE, YOKE_WIDTH, YOKE_GAP, YOKE_LAP = 10.0, 90.0, 3.0, 28.0
PIN_ENGAGEMENT, YOKE_ENGAGEMENT = 17.0, 15.0  # of their M8 screws, in aluminium
ENGAGEMENT = 2.0  # diameters, of the screws in slider and cassettes
FLOAT = 4.0  # of the driver in the window of the carriage plate, each way
UPRIGHT_SCREWS = 5  # in each slot
