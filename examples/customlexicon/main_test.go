package main

func Example() {
	main()
	// Output:
	// lexicon فَسْبَكَ وَفَسْبَكْنَاهَا
	// lexicon هَشْتَاق بِهَشْتَاقَاتِهِمْ
	// lexicon فَسْبَكَة بِالْفَسْبَكَةِ
	// Gender=Masc|Mood=Imp|Number=Plur|Person=2|Voice=Act فَسْبِكُوا
	// Gender=Fem|Mood=Imp|Number=Plur|Person=2|Voice=Act فَسْبِكْنَ
}
