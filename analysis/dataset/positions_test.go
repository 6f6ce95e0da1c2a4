package dataset_test

import "testing"

func TestSlippedPositions(t *testing.T) {
	tests := []struct{ name, row, warning string }{
		{"right", "P1,Rotterdam,,51.9,4.4", ""},
		{"swapped", "P1,Rotterdam,,4.4,51.9", "ports.csv:2: warning: Kept 1 position"},
		{"swapped and a sign lost", "P1,Santos,BR,46.3,-23.9", "Santos (P1) at 46.3, -23.9 may have latitude and longitude swapped"},
		{"south lost", "P1,Durban,,29.9,31", "a wrong sign: Durban (ZADUR)"},
		{"west lost", "P1,Oakland,,37.8,122.3", "a wrong sign"},
		{"one of two namesakes", "P1,Manzanillo,,19.1,104.3", "(MXZLO)"},
		{"a minor namesake", "P1,Vancouver,,45.6,-122.7", ""},
		{"elsewhere, with no slip", "P1,Rotterdam,,42.8,-74", ""},
		{"of another country", "P1,Durban,EG,29.9,31", ""},
		{"unknown", "P1,Foo,,4.4,51.9", ""},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			data := files{
				"routes.csv": "ports\nP1 > Busan > P1\n",
				"ports.csv":  "port,name,country,latitude,longitude\n" + test.row + "\nBusan,,,,\n",
			}.load(t)
			wantWarnings(t, data, test.warning)
			if port := data.Ports[portNamed(t, data, "P1")]; port.Place == nil || port.PlaceEstimated {
				t.Errorf("the given position did not win: %+v", port)
			}
		})
	}
}

func TestUnplacedPortOfAnotherCountry(t *testing.T) {
	data := files{"routes.csv": "ports\nDurban > Busan > Durban\n", "ports.csv": "port,country\nDurban,EG\nBusan,\n"}.load(t)
	wantNote(t, data, "its country is EG, but Durban (ZADUR) is in ZA")
}
