package tariff

// Quote is one customer's bill, and last month's for the same use.
type Quote struct {
	District *District
	Plan     *Plan // as asked; a part of the bill may fall back to the general plan
	Readings Readings
	Bill     Bill
	Change   *BillChange // nil where last month's cannot be worked out
}
