# Made by scripts/regenerate_lexicons.py; corrections belong in the folder above.
AB	abbreviation
ABC	abbreviation
ABS	abbreviation
AC	abbreviation
AD	abbreviation
ADI	abbreviation
ADN	abbreviation
ADOS	abbreviation
ADSL	abbreviation
AF	abbreviation
AFP	abbreviation
AG	abbreviation
AGAP	abbreviation
AGM	abbreviation
AHL	abbreviation
AIP	abbreviation
AIX	abbreviation
ALU	abbreviation
AM	abbreviation
AMBO	abbreviation
AMD	abbreviation
ANO	abbreviation
ANSI	abbreviation
AP	abbreviation
AR	abbreviation
ARO	abbreviation
AS	abbreviation
ASCII	abbreviation
ASP	abbreviation
ASR	abbreviation
AT	abbreviation
ATA	abbreviation
ATARI	abbreviation
ATB	abbreviation
ATIKA	abbreviation
ATM	abbreviation
ATS	abbreviation
ATU	abbreviation
AUD	abbreviation
Aaron	chlap+ovia	name=first
Abakus	dub+gen-u+singular
Abb	chlap+ovia	name=first
Abba	hrdina	name=surname
Abbas	chlap+ovia	name=first,surname
Abbasová	chyžná	name=surname
Abbey	lady	name=first
Abbott	chlap+ovia	name=first,surname
Abbottová	chyžná	name=surname
Abby	lady	name=first
Abcházcov	otcov
Abcházcová	chyžná
Abcházec	chlap+drop
Abcházka	žena
Abcházsko	mesto+gen-long+singular
Abdul	chlap+ovia	name=first
Abdullah	chlap+ovia	name=first,surname
Abeba	žena+singular
Abel	chlap+ovia	name=first,surname
Abelová	chyžná	name=surname
Aberdeen	dub+gen-u+singular	name=place
Abidjan	dub+gen-u+singular	name=place
Abidžan	dub+gen-u+singular
Abov	dub+singular
Abovce	nožnice+gen-ie	name=place
Abraham	chlap+ovia	name=first,surname
Abrahám	chlap+ovia	name=surname
Abrahám	dub+gen-u+singular	name=place
Abrahámov	otcov
Abrahámovce	nožnice+gen-ie	name=place
Abrahámová	chyžná	name=surname
Abramová	chyžná	name=place
Abranovce	nožnice+gen-ie	name=place
Abrhám	chlap+ovia	name=surname
Abruzzy	noviny
Absolonová	chyžná	name=surname
Absolón	chlap+ovia
Absolónov	otcov
Absolónová	chyžná
Accra	žena+singular	name=place
Ace	kuli	name=first
Achberger	chlap+ovia	name=surname
Achbergerov	otcov
Achbergerová	chyžná	name=surname
Achille	kuli	name=first
Achillesov	otcov
Achillov	otcov
Achillová	chyžná
Ada	žena	name=first
Adak	dub+gen-u+singular	name=place
Adam	chlap+ovia	name=first,surname
Adamcov	otcov
Adamcová	chyžná	name=surname
Adame	kuli	name=surname
Adamec	chlap+drop+ovia	name=surname
Adamecová	chyžná	name=surname
Adamov	otcov
Adamová	chyžná	name=surname
Adamsov	otcov
Adamsová	chyžná
Add	chlap+ovia	name=first
Addisabebčan	chlap+ia
Addisabebčanka	žena
Addisabebčanov	otcov
Addisabebčanová	chyžná
Addison	lady	name=first
Adela	žena+singular	name=first
Adelin	matkin
Aden	dub+gen-u+singular	name=place
Adi	kuli	name=first
Adidovce	nožnice+gen-ie	name=place
Adin	matkin
Adina	žena	name=first
Adler	chlap+ovia	name=surname
Adlerová	chyžná	name=surname
Adolf	chlap+ovia	name=first
Adolfov	otcov
Adolfová	chyžná
Adria	funkcia	name=first
Adrian	chlap+ovia	name=first
Adrianin	matkin
Adriano	dedo	name=first
Adrienov	otcov
Adrienová	chyžná
Adrián	chlap+ovia	name=first
Adriána	žena	name=first
Adriánin	matkin
Adriánov	otcov
Adriánová	chyžná
Adámek	chlap+drop+ovia	name=surname
Adámková	chyžná	name=surname
Aerotechnika	žena
Afgancov	otcov
Afgancová	chyžná
Afganka	žena
Afričanka	žena
Afričanov	otcov
Afričanová	chyžná
Afroameričanov	otcov
Afroameričanová	chyžná
Afrodita	žena+singular
Agatha	žena	name=first
Agenzia	funkcia+singular
Agnesa	žena+singular	name=first
Agnesin	matkin
Agnieszka	žena	name=first
Agora	žena+singular
Agra	žena+singular
Agrofóra	žena+singular
Aguilar	chlap+ovia	name=surname
Aguilera	hrdina	name=surname
Agáta	žena	name=first
Agátin	matkin
Ahmad	chlap+ovia	name=first,surname
Ahmedov	otcov
Ahmedová	chyžná
Ahmet	chlap+ovia	name=first
Aida	žena	name=first
Aidan	chlap+ovia	name=first
Aidin	matkin
Aiko	lady	name=first
Aimee	lady	name=first
Ajax	dub+gen-u+singular	name=place
Akira	žena	name=first
Akkra	žena+singular
Aktau	menu	name=place
Aktobe	menu	name=place
Alabama	žena+singular	name=first
Alah	chlap+ovia
Alahov	otcov
Alahová	chyžná
Alaina	žena	name=first
Alainov	otcov
Alainová	chyžná
Alan	chlap+ovia	name=first
Alana	žena+singular	name=first
Alandy	menu	name=place
Alanin	matkin
Alanis	lady	name=first
Alanov	otcov
Alanová	chyžná
Albany	menu	name=place
Albert	chlap+ovia	name=first
Albertina	žena+singular
Alberto	dedo	name=first,surname
Albertov	otcov
Albertová	chyžná	name=surname
Albión	dub+gen-u+singular
Albov	otcov
Albová	chyžná
Albrecht	chlap	name=first,surname
Albrechtov	otcov
Albrechtová	chyžná	name=surname
Albu	atašé	name=surname
Albuquerque	kuli	name=surname
Alby	kuli	name=first
Albáncov	otcov
Albáncová	chyžná
Albánka	žena
Albín	chlap+ovia	name=first
Albína	žena+singular	name=first
Albínin	matkin
Albínov	dub+singular	name=place
Albínov	otcov
Albínová	chyžná
Alda	žena	name=first
Aldin	matkin
Aldo	dedo	name=first
Alec	chlap+drop+ovia	name=first
Alegre	kuli	name=surname
Alejandra	žena	name=first
Alejandrov	otcov
Alejandrová	chyžná
Aleksandar	chlap+ovia	name=first
Aleksandra	žena	name=first
Alekšince	nožnice+gen-ie	name=place
Alena	žena+singular	name=first
Alenin	matkin
Alenka	žena
Aleppo	mesto+singular	name=place
Alessandra	žena	name=first
Alessandro	dedo	name=first
Alexandr	lady	name=first
Alexandra	žena+singular	name=first
Alexandrin	matkin
Alexandrov	otcov
Alexandrová	chyžná
Alexe	kuli	name=first
Alexej	chlap+ovia	name=first
Alexejov	otcov
Alexejová	chyžná
Alexia	funkcia	name=first
Alexiin	matkin
Alexis	chlap+ovia	name=first
Alexov	otcov
Alexová	chyžná
Aleš	chlap+ovia	name=first
Alešov	otcov
Alešová	chyžná
Alf	chlap+ovia	name=first
Alfons	chlap+ovia	name=first
Alfonse	kuli	name=first
Alfonso	dedo	name=first,surname
Alfonz	chlap+ovia+mi	name=first
Alfonzov	otcov
Alfonzová	chyžná
Alfreda	žena	name=first
Alfredov	otcov
Alfredová	chyžná
Alfréd	chlap+ovia	name=first
Alfrédov	otcov
Alfrédová	chyžná
Alia	funkcia	name=first
Alica	ulica+singular	name=first
Alicante	menu	name=place
Alicia	funkcia	name=first
Alicin	matkin
Aliin	matkin
Alina	žena	name=first
Alison	lady	name=first
Alistair	chlap+ovia	name=first
Aljašťan	chlap+ia
Aljašťanka	žena
Aljašťanov	otcov
Aljašťanová	chyžná
Alla	žena	name=first
Allan	chlap+ovia	name=first,surname
Allana	žena	name=first
Allanová	chyžná	name=surname
Allena	žena	name=first
Allenov	otcov
Allenová	chyžná
Allie	lady	name=first
Allin	matkin
Allison	chlap+ovia	name=surname
Allison	lady	name=first
Allisonová	chyžná	name=surname
Ally	lady	name=first
Alma	žena+singular	name=first
Alma-ata	žena
Almaatčan	dub+gen-u+singular
Almaatčanka	žena
Almaty	menu	name=place
Almeida	hrdina	name=surname
Aloisov	otcov
Aloisová	chyžná
Alojz	chlap+ovia+mi	name=first
Alojzia	funkcia+singular	name=first
Alojziin	matkin
Alojzov	otcov
Alojzová	chyžná
Alonso	dedo	name=first,surname
Alpha	žena	name=first
Alphonse	kuli	name=first
Alta	žena	name=first
Altin	matkin
Alto	dedo	name=first
Alva	hrdina	name=surname
Alva	žena	name=first
Alvarez	chlap+ovia	name=surname
Alvarezová	chyžná	name=surname
Alvaro	dedo	name=first
Alvin	matkin
Alvinov	otcov
Alvinová	chyžná
Alyssa	žena	name=first
Alza	žena+singular	name=other
Alžbetin	dub+gen-u+singular	name=place
Alžbetin	matkin
Alžbetka	žena
Alžír	dub+gen-u+singular	name=place
Alžírka	žena
Alžírčanov	otcov
Alžírčanová	chyžná
Ama	žena	name=first
Amadeho	mesto+singular	name=place
Amadeov	otcov
Amadeová	chyžná
Amadeus	chlap+classical+ovia	name=first
Amandin	matkin
Amber	lady	name=first
Ambra	žena+singular
Ambrose	kuli	name=first
Ambrož	chlap+ovia	name=surname
Ambrožová	chyžná	name=surname
Ambróz	chlap+ovia	name=first
Ambrózov	otcov
Ambrózová	chyžná
Amelia	funkcia	name=first
Amelie	lady	name=first
America	ulica+gen-í	name=first
Amerikán	chlap
Amerikánka	žena
Amerikánov	otcov
Amerikánová	chyžná
Američanov	otcov
Američanová	chyžná
Ami	lady	name=first
Amiens	dub+gen-u+singular
Amin	chlap+ovia	name=first
Amin	matkin
Amir	chlap+ovia	name=first
Ammán	dub+gen-u+singular	name=place
Amo	dedo	name=surname
Amon	chlap+ovia	name=first,surname
Amos	chlap	name=first
Amosov	otcov
Amosová	chyžná
Amsterdamčan	chlap+ia
Amsterdamčanka	žena
Amsterdamčanov	otcov
Amsterdamčanová	chyžná
Amáliin	matkin
Amélie	lady	name=first
Ana	žena	name=first
Anabela	žena+gen-bare+singular	name=first
Anabelin	matkin
Anadyr	dub+gen-u+singular	name=place
Anaheim	dub+gen-u+singular	name=place
Anais	lady	name=first
Anakreón	chlap+ovia
Anakreónov	otcov
Anakreónová	chyžná
Anastasie	lady	name=first
Anastasiin	matkin
Anastázia	funkcia+singular
Anatol	dub+loc-i+singular
Anatolia	funkcia+singular
Anatolijov	otcov
Anatolijová	chyžná
Anatólia	funkcia+singular
Anchorage	menu	name=place
Andač	stroj+singular	name=place
Andelka	žena
Ander	chlap+ovia	name=surname
Anderle	kuli	name=surname
Anders	chlap+ovia	name=first,surname
Andersen	chlap+ovia	name=surname
Andersenová	chyžná	name=surname
Andersonov	otcov
Andersonová	chyžná	name=surname
Andersová	chyžná	name=surname
Andersson	chlap+ovia	name=surname
Anderssonová	chyžná	name=surname
Andice	nožnice	name=place
Andor	chlap+ovia	name=first
Andorrčanov	otcov
Andorrčanová	chyžná
Andovce	nožnice+gen-ie	name=place
Andrašík	chlap+ovia	name=surname
Andrašíkov	otcov
Andrašíková	chyžná	name=surname
Andre	kuli	name=first,surname
Andrea	idea+singular	name=first
Andreasov	otcov
Andreasová	chyžná
Andree	kuli	name=first
Andrein	matkin
Andrej	chlap+ovia	name=first
Andrejka	žena
Andrejov	otcov
Andrejovka	žena+singular	name=place
Andrejová	chyžná	name=place
Andres	chlap+ovia	name=first,surname
Andresová	chyžná	name=surname
Andrewov	otcov
Andrewová	chyžná
Andrews	chlap+ovia	name=surname
Andrewsová	chyžná	name=surname
Andrzejov	otcov
Andrzejová	chyžná
Andráš	chlap+ovia	name=surname
Andrášik	chlap+ovia	name=surname
Andrášikov	otcov
Andrášiková	chyžná	name=surname
Andrášov	otcov
Andrášová	chyžná	name=surname
Andrés	chlap+ovia	name=first,surname
Aneta	žena+singular	name=first
Anetta	žena+singular
Anežka	žena	name=first
Anežkin	matkin
Angeli	kuli	name=surname
Angelica	ulica+gen-í	name=first
Angelika	žena	name=first
Angelikin	matkin
Angelin	matkin
Angelina	žena	name=first
Angelique	lady	name=first
Angelov	otcov
Angelová	chyžná
Angie	lady	name=first
Anglia	funkcia+singular
Angličanov	otcov
Angličanová	chyžná
Angloameričan	chlap+ia
Angloameričanka	žena
Angloameričanov	otcov
Angloameričanová	chyžná
Anglosas	chlap
Anglosasov	otcov
Anglosasová	chyžná
Angolčanov	otcov
Angolčanová	chyžná
Anguilla	žena+singular	name=place
Angus	chlap+ovia	name=first,surname
Anin	matkin
Anitin	matkin
Anička	žena
Anka	žena	name=first
Ankin	matkin
Ann	lady	name=first
Annika	žena	name=first
Annin	matkin
Antal	chlap+ovia	name=surname
Antalov	otcov
Antalová	chyžná	name=surname
Antalya	idea+singular	name=place
Antananarivo	mesto+singular	name=place
Antigua	idea+singular	name=place
Antikrist	chlap+mi
Antikristov	otcov
Antikristová	chyžná
Antily	noviny
Antoina	známa	name=surname
Antoine	kuli	name=first,surname
Antol	chlap
Antolov	otcov
Antolová	chyžná
Antonia	funkcia	name=first
Antonie	lady	name=first
Antoniov	otcov
Antoniová	chyžná
Antoniu	atašé	name=first
Antonov	otcov
Antonová	chyžná
Antony	kuli	name=first,surname
Antonínov	otcov
Antonínová	chyžná
Antoš	stroj+singular
Antóniin	matkin
Anu	lady	name=first
Anča	ulica+gen-í+singular
Ančina	žena+singular
Apač	chlap
Apačov	otcov
Apačová	chyžná
Apia	funkcia+singular	name=place
Apollov	otcov
Apollová	chyžná
Apolón	chlap+ovia
Apolónov	otcov
Apolónová	chyžná
Apálska	žena+singular
Arabelin	matkin
Arabka	žena
Arabov	otcov
Arabová	chyžná
Arad	dub+gen-u+singular	name=place
Arafatov	otcov
Arafatová	chyžná
Araguaina	žena+singular	name=place
Aragónsko	mesto+gen-long+singular
Arak	dub+gen-u+singular
Arany	noviny
Ararat	dub+gen-u+ami+singular
Arbov	otcov
Arbová	chyžná
Arbus	chlap+classical+ovia
Archer	chlap+ovia	name=first,surname
Archerová	chyžná	name=surname
Archibaldov	otcov
Archibaldová	chyžná
Archie	kuli	name=first
Archimedesov	otcov
Archimedov	otcov
Archimedová	chyžná
Arco	dedo	name=surname
Ardanovce	nožnice+gen-ie	name=place
Arden	chlap+ovia	name=first
Ardovo	mesto+singular	name=place
Argentíncov	otcov
Argentíncová	chyžná
Argentínka	žena
Argentínčanov	otcov
Argentínčanová	chyžná
Argos	dub+gen-u+singular
Ari	kuli	name=first
Aria	funkcia	name=first
Ariadna	žena+singular
Ariane	lady	name=first
Arianin	matkin
Arica	ulica+singular
Ariel	chlap+ovia	name=first
Arielov	otcov
Aristotel	chlap
Aristotelov	otcov
Aristotelová	chyžná
Arkádia	funkcia+singular
Arlington	chlap+ovia	name=first
Arma	žena+singular	name=place
Armand	chlap+ovia	name=first
Armando	dedo	name=first
Armani	kuli	name=first,surname
Armin	chlap	name=first
Arminov	otcov
Arminová	chyžná
Armstrongov	otcov
Armstrongová	chyžná	name=surname
Arméncov	otcov
Arméncová	chyžná
Arménia	funkcia+singular
Arménka	žena
Arménov	otcov
Arménová	chyžná
Arnaud	chlap+ovia	name=surname
Arne	kuli	name=first
Arno	dedo	name=first
Arnold	chlap+ovia	name=first
Arnoldov	otcov
Arnoldová	chyžná
Arnošt	chlap+ovia	name=surname
Arnoštov	otcov
Arnoštová	chyžná	name=surname
Arnutovce	nožnice+gen-ie	name=place
Aro	dedo	name=surname
Aron	chlap+ovia	name=first,surname
Aronová	chyžná	name=surname
Arpád	chlap+ovia	name=first
Arpádov	otcov
Arpádová	chyžná
Artfórum	centrum
Arthurov	otcov
Arthurová	chyžná
Artie	kuli	name=first
Artis	chlap+ovia	name=first
Arts	chlap+ovia	name=surname
Artur	chlap+ovia	name=first
Arturov	otcov
Arturová	chyžná
Artušov	otcov
Artušová	chyžná
Aruba	žena+singular	name=place
Arya	funkcia	name=first
Arya	hrdina	name=surname
Asa	hrdina	name=first
Asadov	otcov
Asadová	chyžná
Ascension	dub+gen-u+singular	name=place
Asha	žena	name=first
Ashe	kuli	name=surname
Asher	chlap+ovia	name=first
Ashleigh	lady	name=first
Ashley	chlap+ovia	name=surname
Ashley	lady	name=first
Ashleyová	chyžná	name=surname
Ashton	chlap+ovia	name=first,surname
Ashtonová	chyžná	name=surname
Asia	funkcia	name=first
Aslan	chlap+ovia	name=surname
Asmara	žena+singular	name=place
Asp	chlap+ovia	name=surname
Aspen	lady	name=first
Aston	chlap+ovia	name=first
Astoria	funkcia+singular	name=place
Astrachán	dub+gen-u+singular	name=place
Astrina	žena+singular
Astúria	funkcia+singular
Asunción	dub+gen-u+singular	name=place
Asýria	funkcia+singular
Asýrčan	chlap+ia
Asýrčanka	žena
Asýrčanov	otcov
Asýrčanová	chyžná
Athena	žena	name=first
Ati	lady	name=first
Atika	žena
Atikokan	dub+gen-u+singular	name=place
Atila	hrdina	name=first
Atilov	otcov
Atkinson	chlap+ovia	name=surname
Atkinsonová	chyžná	name=surname
Atlanta	žena+singular	name=place
Atlantída	žena
Atlanťan	chlap+ia
Atlanťanka	žena
Atlanťanov	otcov
Atlanťanová	chyžná
Atlas	chlap+ovia	name=first
Atlasov	otcov
Atlasová	chyžná
Attilov	otcov
Attilová	chyžná
Atyrau	menu	name=place
Aténa	žena
Aténčan	chlap+ia
Aténčanka	žena
Aténčanov	otcov
Aténčanová	chyžná
Aubrey	chlap+ovia	name=first
Aubry	kuli	name=surname
Aubryová	chyžná	name=surname
Auckland	dub+gen-u+singular	name=place
Aud	lady	name=first
Audrey	lady	name=first
Augustin	matkin
Augusto	dedo	name=first
Augustov	otcov
Augustová	chyžná
Augustín	chlap+ovia	name=first
Augustínov	otcov
Augustínová	chyžná
Aurel	chlap+ovia	name=first
Aurelia	funkcia	name=first
Aurelio	dedo	name=first
Aurelov	otcov
Aurelová	chyžná
Aurora	žena+singular	name=first
Aurélia	funkcia+singular	name=first
Auréliin	matkin
Auróra	žena+singular
Austin	chlap+ovia	name=first,surname
Austinová	chyžná	name=surname
Australázia	funkcia+singular	name=place
Austrálčanov	otcov
Austrálčanová	chyžná
Author	chlap+ovia	name=first
Autodrom	dub+gen-u+singular
Autumn	lady	name=first
Ava	žena	name=first
Avar	chlap
Avarka	žena
Avarov	otcov
Avarová	chyžná
Avery	kuli	name=first,surname
Avi	kuli	name=first
Avie	lady	name=first
Avin	matkin
Avon	chlap+ovia	name=first
Axelov	otcov
Axelová	chyžná
Azerbajdžancov	otcov
Azerbajdžancová	chyžná
Aziat	chlap
Aziatov	otcov
Aziatová	chyžná
Azory	noviny	name=place
Azov	dub+gen-u+singular
Aztékov	otcov
Aztéková	chyžná
Azurit	dub+gen-u+singular
Aďa	ulica+gen-í	name=first
Aňala	žena+singular	name=place
AŠK	abbreviation
Ašchabad	dub+gen-u+singular	name=place
BAB	abbreviation
BASF	abbreviation
BB	abbreviation
BBS	abbreviation
BCPB	abbreviation
BCT	abbreviation
BEI	abbreviation
BELGA	abbreviation
BFZ	abbreviation
BIS	abbreviation
BJ	abbreviation
BK	abbreviation
BL	abbreviation
BMG	abbreviation
BMN	abbreviation
BN	abbreviation
BNY	abbreviation
BRA	abbreviation
BRT	abbreviation
BSA	abbreviation
BSE	abbreviation
BSP	abbreviation
BU	abbreviation
BZI	abbreviation
Baarová	chyžná	name=surname
Babeta	žena
Babie	vysvedčenie+singular	name=place
Babin	dub+gen-u+singular	name=place
Babindol	dub+gen-u+singular	name=place
Babinec	stroj+drop+singular	name=place
Babiná	chyžná	name=place
Babičkina	žena+singular
Babiše	nožnice	name=place
Babišov	otcov
Babišová	chyžná	name=surname
Babjakov	otcov
Babjaková	chyžná	name=surname
Babka	hrdina	name=surname
Babkov	dub+singular	name=place
Babkov	otcov
Babková	chyžná	name=surname
Babulicová	chyžná
Babuška	žena
Babyloncov	otcov
Babyloncová	chyžná
Babylončan	chlap+ia
Babylončanka	žena
Babylončanov	otcov
Babylončanová	chyžná
Babák	chlap+ovia	name=surname
Babákov	otcov
Babáková	chyžná	name=surname
Babín	dub+singular	name=place
Bachmut	dub+gen-u+singular	name=place
Bachorec	stroj+drop+singular
Bachov	otcov
Bachová	chyžná	name=surname
Bacúch	dub+gen-u+singular	name=place
Bacúcha	žena+singular
Bacúrov	dub+singular	name=place
Baden	dub+gen-u+singular
Badín	dub+singular	name=place
Bahamčan	chlap+ia
Bahamčanov	otcov
Bahamčanová	chyžná
Bahančanka	žena
Bahia	funkcia+singular	name=place
Bahna	hrdina	name=surname
Bahno	dedo	name=surname
Bahnov	otcov
Bahnová	chyžná	name=surname
Bahník	dub+singular
Bahrajnčanov	otcov
Bahrajnčanová	chyžná
Bailey	chlap+ovia	name=first,surname
Baileyová	chyžná	name=surname
Bajan	chlap
Bajanov	otcov
Bajanová	chyžná
Bajany	Piešťany	name=place
Bajer	chlap+ovia	name=surname
Bajerov	dub+singular	name=place
Bajerovce	nožnice+gen-ie	name=place
Bajerová	chyžná	name=surname
Bajka	žena+singular	name=place
Bajkonur	dub+gen-u+singular
Bajtava	žena+singular	name=place
Bajzov	dub+gen-u+singular
Bajč	stroj+singular	name=place
Bak	chlap+ovia	name=surname
Baka	žena+singular	name=place
Bakala	hrdina	name=surname
Bakalová	chyžná	name=surname
Bakchov	otcov
Bakchová	chyžná
Bakchus	chlap+classical+ovia
Bakchusov	otcov
Bakerov	otcov
Bakerová	chyžná	name=surname
Bakov	otcov
Baková	chyžná	name=surname
Bakošov	otcov
Bakošová	chyžná	name=surname
Bakta	žena+singular	name=place
Bakša	ulica+gen-í+singular	name=place
Balaton	dub+gen-u+singular
Balaštík	chlap+ovia	name=surname
Balaštíková	chyžná	name=surname
Balcar	chlap+ovia	name=surname
Balcarová	chyžná	name=surname
Baldovce	nožnice+gen-ie	name=place
Baldwin	chlap+ovia	name=first,surname
Baldwinová	chyžná	name=surname
Balej	chlap+ovia	name=surname
Balejová	chyžná	name=surname
Baleáry	noviny
Ball	chlap+ovia	name=surname
Ballard	chlap+ovia	name=first,surname
Ballová	chyžná	name=surname
Balogov	otcov
Balogová	chyžná	name=surname
Balotelli	kuli	name=surname
Baloň	stroj+singular	name=place
Balt	dub+gen-u+singular
Baltik	dub+gen-u+singular
Baltimore	menu	name=place
Balvany	Piešťany	name=place
Balvín	chlap+ovia	name=surname
Balvínová	chyžná	name=surname
Baláže	okuliare	name=place
Balážov	otcov
Balážová	chyžná	name=surname
Bambi	lady	name=first
Bambusky	noviny
Bandura	žena+singular
Bane	nožnice+gen-í	name=place
Bangkok	dub+gen-u+singular	name=place
Bangladéšan	chlap+ia
Bangladéšanka	žena
Bangladéšanov	otcov
Bangladéšanová	chyžná
Bangui	menu	name=place
Banjul	dub+gen-u+singular	name=place
Banka	žena+singular	name=place
Banks	chlap+ovia	name=first,surname
Banksová	chyžná	name=surname
Banskobystričan	chlap+ia
Banskobystričanka	žena
Banskobystričanov	otcov
Banskobystričanová	chyžná
Banská	chyžná	name=place
Banské	cestovné	name=place
Bara	žena+singular	name=place
Barackov	otcov
Baracková	chyžná
Baran	chlap+ovia	name=surname
Baranka	hrdina	name=surname
Barankov	otcov
Baranková	chyžná	name=surname
Baranov	otcov
Baranová	chyžná	name=surname
Baračka	žena+singular	name=place
Barbados	dub+gen-u+singular	name=place
Barbadosanov	otcov
Barbadosanová	chyžná
Barbarin	matkin
Barber	chlap+ovia	name=surname
Barberová	chyžná	name=surname
Barbora	hrdina	name=surname
Barbora	žena+singular	name=first
Barborin	matkin
Barborka	žena
Barborov	otcov
Barborová	chyžná	name=surname
Barboráš	chlap
Barborášov	otcov
Barborášová	chyžná
Barbra	žena	name=first
Barbuda	žena+singular
Barca	ulica+gen-í+singular	name=place
Bardoňovo	mesto+singular	name=place
Bareš	chlap+ovia	name=surname
Barešová	chyžná	name=surname
Barica	ulica+singular
Barilla	žena+singular
Bark	chlap
Barker	chlap+ovia	name=surname
Barkerová	chyžná	name=surname
Barkov	otcov
Barková	chyžná
Barlow	chlap+ovia	name=surname
Barlowová	chyžná	name=surname
Barmčanov	otcov
Barmčanová	chyžná
Barnabáš	chlap
Barnabášov	otcov
Barnabášová	chyžná
Barnaul	dub+gen-u+singular	name=place
Barnes	chlap+ovia	name=surname
Barnesová	chyžná	name=surname
Barnett	chlap+ovia	name=first,surname
Barnettová	chyžná	name=surname
Barney	chlap+ovia	name=first
Barok	chlap+ovia	name=surname
Barokov	otcov
Baroková	chyžná	name=surname
Baroš	chlap+ovia	name=surname
Barr	chlap+ovia	name=surname
Barre	kuli	name=surname
Barrett	chlap+ovia	name=first,surname
Barrettová	chyžná	name=surname
Barrie	kuli	name=first
Barroso	dedo	name=surname
Barrová	chyžná	name=surname
Bart	chlap+ovia	name=first
Bartek	chlap+drop+ovia	name=first,surname
Bartková	chyžná	name=surname
Bartlett	chlap+ovia	name=surname
Bartlettová	chyžná	name=surname
Bartolomej	chlap+ovia	name=first
Bartolomejov	otcov
Bartolomejová	chyžná
Barton	chlap+ovia	name=first,surname
Bartonová	chyžná	name=surname
Bartov	otcov
Bartovič	chlap+ovia	name=surname
Bartovičov	otcov
Bartovičová	chyžná	name=surname
Bartová	chyžná	name=surname
Bartoň	chlap+ovia	name=surname
Bartoňov	otcov
Bartoňová	chyžná	name=surname
Bartoš	chlap	name=surname
Bartošek	chlap+drop+ovia	name=surname
Bartoška	hrdina	name=surname
Bartošková	chyžná	name=surname
Bartošov	otcov
Bartošovce	nožnice+gen-ie	name=place
Bartošová	chyžná	name=surname
Bartošík	chlap+ovia	name=surname
Bartošíkov	otcov
Bartošíková	chyžná	name=surname
Bartuška	hrdina	name=surname
Bartušková	chyžná	name=surname
Barták	chlap+ovia	name=surname
Bartáková	chyžná	name=surname
Barva	hrdina	name=surname
Baráka	žena
Baránek	chlap+drop+ovia	name=surname
Baránková	chyžná	name=surname
Basel	chlap+ovia	name=surname
Basel	dub+gen-u+loc-i+singular	name=place
Basil	chlap+ovia	name=first
Baskička	žena
Baskov	otcov
Basková	chyžná
Basra	žena+singular
Bass	chlap+ovia	name=surname
Bassová	chyžná	name=surname
Bata	žena+singular	name=place
Bates	chlap+ovia	name=surname
Batesová	chyžná	name=surname
Bath	chlap+ovia	name=surname
Batista	hrdina	name=surname
Batizovce	nožnice+gen-ie	name=place
Batkov	dub+gen-u+singular
Batman	dub+gen-u+singular	name=place
Bauer	chlap+ovia	name=surname
Bauerová	chyžná	name=surname
Bautista	hrdina	name=first,surname
Bavor	chlap
Bavorka	žena
Bavorov	otcov
Bavorova	žena+singular
Bavorová	chyžná
Baxa	hrdina	name=surname
Baxová	chyžná	name=surname
Baxter	chlap+ovia	name=first,surname
Baxterová	chyžná	name=surname
Bayer	chlap+ovia	name=surname
Bayerová	chyžná	name=surname
Bazilej	dlaň+singular
Bača	hrdina	name=surname
Bačala	žena+singular	name=place
Bačka	žena+singular	name=place
Bačkov	dub+singular	name=place
Bačkovík	dub+singular	name=place
Bačov	otcov
Bačová	chyžná	name=surname
Baďan	dub+gen-u+singular	name=place
Baňa	hrdina	name=surname
Baňa	ulica+gen-í+singular	name=place
Baňas	chlap+ovia	name=surname
Baňasov	otcov
Baňasová	chyžná	name=surname
Baňka	hrdina	name=surname
Baňková	chyžná	name=surname
Baňo	dedo	name=surname
Baňov	otcov
Baňová	chyžná	name=surname
Baša	hrdina	name=surname
Baška	hrdina	name=surname
Baška	žena	name=first
Baška-2	žena+singular	name=place
Baškin	matkin
Baško	dedo	name=surname
Baškov	otcov
Baškovce	nožnice+gen-ie	name=place
Bašková	chyžná	name=surname
Bašo	dedo	name=surname
Bašov	otcov
Bašovce	nožnice+gen-ie	name=place
Bašová	chyžná	name=surname
Baštín	dub+singular	name=place
Baštínov	dub+gen-u+singular
Bašárov	otcov
Bašárová	chyžná
Baťov	otcov
Baťová	chyžná
Bažantica	ulica+singular
Bea	idea	name=first
Beale	kuli	name=surname
Bealeová	chyžná	name=surname
Bean	chlap+ovia	name=surname
Beata	žena	name=first
Beatrica	ulica+singular
Beatrix	lady	name=first
Beau	atašé	name=first
Beaumont	dub+gen-u+singular	name=place
Bebe	lady	name=first
Beblavá	chyžná	name=surname
Bebrava	žena+singular
Becher	chlap+ovia	name=surname
Becherov	dub+singular	name=place
Beckerov	otcov
Beckerová	chyžná	name=surname
Beckett	chlap+ovia	name=first
Beckham	chlap+ovia	name=first
Beckov	dub+singular	name=place
Beckov	otcov
Beckova	žena+singular
Becková	chyžná	name=surname
Becky	lady	name=first
Bedford	chlap+ovia	name=first
Bednárik	chlap+ovia	name=surname
Bednárikov	otcov
Bednáriková	chyžná	name=surname
Bednárov	otcov
Bednárová	chyžná	name=surname
Bedzany	Piešťany	name=place
Bedřichov	otcov
Bedřichová	chyžná
Bee	lady	name=first
Beer	chlap+ovia	name=surname
Beerová	chyžná	name=surname
Beethovenov	otcov
Beethovenová	chyžná	name=surname
Beharovce	nožnice+gen-ie	name=place
Behynce	nožnice+gen-ie	name=place
Behúl	chlap
Behúlov	otcov
Behúlová	chyžná
Beijing	dub+gen-u+singular	name=place
Bein	matkin
Bejrút	dub+gen-u+ami+singular	name=place
Beka	hrdina	name=surname
Beketfa	žena+singular	name=place
Bekov	otcov
Beková	chyžná	name=surname
Beladice	nožnice	name=place
Belejov	dub+singular	name=place
Belejovce	nožnice+gen-ie	name=place
Belek	dub+drop+singular	name=place
Belgia	funkcia+singular
Belgičanov	otcov
Belgičanová	chyžná
Belina	žena+singular	name=place
Belince	nožnice+gen-ie	name=place
Belinda	žena	name=first
Belino	mesto+singular
Belizejčanov	otcov
Belizejčanová	chyžná
Bell	dub+singular
Bello	dedo	name=surname
Bellová	chyžná	name=surname
Belo	dedo	name=first
Belov	otcov
Beloveža	ulica+gen-í+singular	name=place
Belová	chyžná
Beluj	stroj+singular	name=place
Belák	chlap+ovia	name=surname
Belákov	otcov
Beláková	chyžná	name=surname
Belém	dub+gen-u+singular	name=place
Belín	dub+singular	name=place
Belža	ulica+gen-í+singular	name=place
Bena	hrdina	name=surname
Bena	žena	name=first,surname
Benda	hrdina	name=surname
Bender	chlap+ovia	name=surname
Bendl	chlap+ovia	name=surname
Bendlová	chyžná	name=surname
Bendová	chyžná	name=surname
Bene	kuli	name=surname
Benedict	chlap+ovia	name=first
Benediktov	otcov
Benediktová	chyžná
Benelux	dub+gen-u+singular
Beneová	chyžná	name=surname
Benešov	otcov
Benešova	žena+singular
Benešová	chyžná	name=surname
Benfica	ulica+gen-í+singular	name=place
Beni	kuli	name=first
Beniakovce	nožnice+gen-ie	name=place
Benice	nožnice	name=place
Benin	matkin
Beninčanov	otcov
Beninčanová	chyžná
Benito	dedo	name=first,surname
Benjaminov	otcov
Benjaminová	chyžná
Benjamín	chlap+ovia	name=first
Benjamínov	otcov
Benjamínová	chyžná
Benji	kuli	name=first
Benkov	otcov
Benkovce	nožnice+gen-ie	name=place
Benková	chyžná	name=surname
Bennet	chlap+ovia	name=surname
Bennetová	chyžná	name=surname
Bennett	chlap+ovia	name=first,surname
Bennettová	chyžná	name=surname
Benoit	chlap+ovia	name=surname
Benoitová	chyžná	name=surname
Benov	otcov
Benová	chyžná
Benson	chlap+ovia	name=first,surname
Bensonová	chyžná	name=surname
Bentley	chlap+ovia	name=first,surname
Benton	chlap+ovia	name=first,surname
Benák	chlap+ovia	name=surname
Benáková	chyžná	name=surname
Benátčan	chlap+ia
Benátčanov	otcov
Benátčanová	chyžná
Benčíkov	otcov
Benčíková	chyžná	name=surname
Beograd	dub+gen-u+singular
Beran	chlap+ovia	name=surname
Beranov	otcov
Beranová	chyžná	name=surname
Berdych	chlap+ovia	name=surname
Berdychová	chyžná	name=surname
Berehovo	mesto+singular
Bereš	chlap+ovia	name=surname
Berg	chlap+ovia	name=surname
Bergamo	mesto+singular
Bergen	lady	name=first
Berger	chlap+ovia	name=surname
Bergerová	chyžná	name=surname
Bergman	chlap+ovia	name=surname
Bergmanová	chyžná	name=surname
Bergová	chyžná	name=surname
Berka	hrdina	name=surname
Berkeley	menu	name=place
Berková	chyžná	name=surname
Berky	kuli	name=surname
Berlínčanov	otcov
Berlínčanová	chyžná
Bernard	chlap+ovia	name=first,surname
Bernardino	mesto+singular
Bernardo	dedo	name=first
Bernardov	otcov
Bernardová	chyžná	name=surname
Bernd	chlap+ovia	name=first
Bernhard	chlap+ovia	name=first,surname
Bernhardová	chyžná	name=surname
Bernie	kuli	name=first,surname
Bernolákov	otcov
Bernolákovo	mesto+singular	name=place
Bernoláková	chyžná	name=surname
Bernátovce	nožnice+gen-ie	name=place
Beroun	dub+gen-u+singular
Berry	kuli	name=first,surname
Berryová	chyžná	name=surname
Bertha	žena	name=first
Bertie	lady	name=first
Bertin	matkin
Bertotovce	nožnice+gen-ie	name=place
Bertram	chlap+ovia	name=first
Bertrand	chlap	name=first,surname
Bertrandov	otcov
Bertrandová	chyžná
Beránek	chlap+drop+ovia	name=surname
Beránková	chyžná	name=surname
Besné	cestovné	name=place
Bess	lady	name=first
Bessie	lady	name=first
Best	chlap+ovia	name=surname
Bestová	chyžná	name=surname
Beth	lady	name=first
Bethany	lady	name=first
Betina	žena+singular
Betka	žena	name=first
Betkin	matkin
Betlanovce	nožnice+gen-ie	name=place
Betlehemčan	chlap+ia
Betlehemčanka	žena
Betlehemčanov	otcov
Betlehemčanová	chyžná
Betlenovce	nožnice+gen-ie	name=place
Betliarska	žena+singular
Betsy	lady	name=first
Bette	lady	name=first
Beverly	lady	name=first
Bezdedov	dub+singular	name=place
Bezruč	chlap+ovia	name=surname
Bezákov	otcov
Bezáková	chyžná	name=surname
Beáta	žena	name=first
Beátin	matkin
Beátina	žena+singular
Bečka	hrdina	name=surname
Bečková	chyžná	name=surname
Bečov	dub+singular	name=place
Beňa	hrdina	name=surname
Beňadik	chlap+ovia	name=first
Beňadik-2	dub+singular	name=place
Beňadikov	otcov
Beňadikovce	nožnice+gen-ie	name=place
Beňadiková	chyžná	name=place
Beňadovo	mesto+singular	name=place
Beňatina	žena+singular	name=place
Beňov	dub+singular	name=place
Beňov	otcov
Beňová	chyžná	name=surname
Beňuška	hrdina	name=surname
Beňuškov	otcov
Beňušková	chyžná	name=surname
Beňušov	otcov
Beňušovce	nožnice+gen-ie	name=place
Beňušová	chyžná	name=surname
Beša	ulica+gen-í+singular	name=place
Bešeňov	dub+singular	name=place
Bešeňov	otcov
Bešeňová	chyžná	name=place
Bežovce	nožnice+gen-ie	name=place
Bhutánčan	chlap+ia
Bhutánčanka	žena
Bhutánčanov	otcov
Bhutánčanová	chyžná
Bialystok	dub+gen-u+singular
Bianca	ulica+gen-í	name=first
Bianchi	kuli	name=surname
Bianka	žena	name=first
Biankin	matkin
Białystok	dub+gen-u+singular	name=place
Bibi	kuli	name=surname
Bibi	lady	name=first
Bibianin	matkin
Bibiána	žena	name=first
Bibiánin	matkin
Bicek	chlap+drop+ovia	name=surname
Biceková	chyžná	name=surname
Bickov	otcov
Bicková	chyžná	name=surname
Bidovce	nožnice+gen-ie	name=place
Biel	dub+loc-i+singular	name=place
Biela	známa	name=place
Bieleová	chyžná	name=surname
Bielice	nožnice	name=place
Bielikov	otcov
Bieliková	chyžná	name=surname
Bielorusov	otcov
Bielorusová	chyžná
Bielovce	nožnice+gen-ie	name=place
Biely	známy	name=surname
Bien	chlap+ovia	name=surname
Bierovce	nožnice+gen-ie	name=place
Bijacovce	nožnice+gen-ie	name=place
Bilbao	rádio+singular
Bilek	chlap+drop+ovia	name=surname
Bileková	chyžná	name=surname
Bilka	hrdina	name=surname
Bilko	dedo	name=surname
Bilkov	otcov
Bilková	chyžná	name=surname
Bill	chlap+ovia+mi	name=first,surname
Billa	žena+singular	name=other
Billie	lady	name=first
Billov	otcov
Billová	chyžná
Binder	chlap+ovia	name=surname
Binderová	chyžná	name=surname
Bindt	dub+gen-u+singular	name=place
Binka	žena
Bioskop	dub+gen-u+singular
Birch	chlap+ovia	name=surname
Bird	chlap+ovia	name=first,surname
Birdie	lady	name=first
Birdová	chyžná	name=surname
Bishop	chlap+ovia	name=first,surname
Bishopová	chyžná	name=surname
Biskupová	chyžná	name=place
Bitarová	chyžná	name=place
Bittová	chyžná	name=surname
Bjarn	chlap
Bjarne	kuli	name=first
Bjarnov	otcov
Bjarnová	chyžná
Bjorn	chlap+ovia	name=first
Björk	chlap+ovia	name=surname
Björn	chlap+ovia	name=first
Black	chlap+ovia	name=surname
Blackburn	chlap+ovia	name=surname
Blackburnová	chyžná	name=surname
Blacková	chyžná	name=surname
Blaha	hrdina	name=surname
Blaho	dedo	name=surname
Blahoslav	chlap+ovia	name=first
Blahoslavov	otcov
Blahoslavová	chyžná
Blahov	otcov
Blahovo	mesto+singular	name=place
Blahová	chyžná	name=surname,place
Blaine	kuli	name=first
Blairov	otcov
Blairová	chyžná	name=surname
Blaka	známa	name=surname
Blake	kuli	name=first,surname
Blakeová	chyžná	name=surname
Blanca	hrdina	name=surname
Blanca	ulica+gen-í	name=first
Blanchard	chlap+ovia	name=first,surname
Blanchardová	chyžná	name=surname
Blanche	kuli	name=surname
Blanche	lady	name=first
Blanco	dedo	name=surname
Blancová	chyžná	name=surname
Blankin	matkin
Blantyre	menu	name=place
Blanárov	otcov
Blanárová	chyžná	name=surname
Blatnica	ulica+singular	name=place
Blatná	chyžná	name=place
Blatné	cestovné	name=place
Blaze	kuli	name=first
Blaško	dedo	name=surname
Blaškov	otcov
Blašková	chyžná	name=surname
Blažej	chlap+ovia	name=first,surname
Blažejov	otcov
Blažejová	chyžná	name=surname
Blažek	chlap+drop+ovia	name=surname
Blažena	žena+singular	name=first
Blaženin	matkin
Blažice	nožnice	name=place
Blažka	žena
Blažkov	dub+singular	name=place
Blažkov	otcov
Blažková	chyžná	name=surname,place
Blažov	dub+gen-u+singular
Blažovce	nožnice+gen-ie	name=place
Blecha	hrdina	name=surname
Blechová	chyžná	name=surname
Bleskovica	ulica+singular
Blesovce	nožnice+gen-ie	name=place
Blh	dub+gen-u+singular	name=place
Blhovce	nožnice+gen-ie	name=place
Bliss	chlap+ovia	name=first
Block	chlap+ovia	name=surname
Blocková	chyžná	name=surname
Blossom	lady	name=first
Blum	chlap+ovia	name=surname
Bluma	žena+singular
Blumová	chyžná	name=surname
Bláhová	chyžná	name=surname
Bobbi	lady	name=first
Bobek	chlap+drop+ovia	name=surname
Bobková	chyžná	name=surname
Bobot	dub+gen-u+singular	name=place
Boboty	noviny+gen-bare
Bobov	otcov
Bobová	chyžná
Bobr	chlap+ovia	name=surname
Bobrov	dub+singular	name=place
Bobrov	otcov
Bobrovec	stroj+drop+singular	name=place
Bobrovník	dub+singular	name=place
Bobrová	chyžná	name=surname
Bobrovček	dub+drop+singular	name=place
Bobula	hrdina	name=surname
Bobulov	otcov
Bobulová	chyžná	name=surname
Bobuľa	hrdina	name=surname
Bobuľov	otcov
Bobuľová	chyžná	name=surname
Bobák	chlap+ovia	name=surname
Bobáka	žena
Bobákov	otcov
Bobáková	chyžná	name=surname
Bobík	chlap
Bobíkov	otcov
Bobíková	chyžná
Boca	ulica+gen-í+singular	name=place
Bochnia	funkcia+singular
Bodice	nožnice	name=place
Bodiná	chyžná	name=place
Bodlák	chlap+ovia	name=surname
Bodláková	chyžná	name=surname
Bodok	dub+drop+singular	name=place
Bodorová	chyžná	name=place
Bodov	dub+singular	name=place
Bodovce	nožnice+gen-ie	name=place
Bodovka	žena+singular	name=place
Bodrog	dub+gen-u+singular
Bodružal	dub+gen-u+singular	name=place
Bodva	žena+singular
Bodza	ulica+gen-í+singular	name=place
Bodík	chlap
Bodíkov	otcov
Bodíková	chyžná
Bodíky	Vajnory	name=place
Boe	kuli	name=first
Bogdan	chlap+ovia	name=first,surname
Bogdanov	otcov
Bogdanová	chyžná	name=surname
Bogliarka	žena+singular	name=place
Bogota	žena+singular
Bogotá	menu	name=place
Bohatá	chyžná	name=place
Bohdalová	chyžná	name=surname
Bohdan	chlap+ovia	name=first
Bohdana	žena+singular	name=first
Bohdanin	matkin
Bohdanov	otcov
Bohdanovce	nožnice+gen-ie	name=place
Bohdanová	chyžná
Boheľov	dub+singular	name=place
Bohorodička	žena
Bohov	otcov
Bohumila	žena+singular	name=first
Bohumilin	matkin
Bohumilov	otcov
Bohumilová	chyžná
Bohumín	dub+gen-u+singular
Bohumír	chlap+ovia	name=first
Bohumírov	otcov
Bohumírová	chyžná
Bohunice	nožnice	name=place
Bohuslava	žena+singular	name=first
Bohuslavice	nožnice	name=place
Bohuslavin	matkin
Bohuslavov	otcov
Bohuslavová	chyžná
Bohuš	chlap+ovia	name=first
Bohušov	otcov
Bohušová	chyžná
Bohúňovo	mesto+singular	name=place
Boise	menu	name=place
Bojničky	noviny	name=place
Bojná	chyžná	name=place
Bokroš	stroj+singular	name=place
Bokša	ulica+gen-í+singular	name=place
Boldog	dub+gen-u+singular	name=place
Bolek	chlap+drop+ovia	name=surname
Boleráz	dub+gen-u+singular	name=place
Boleslav	chlap+ovia	name=first
Boleslavov	otcov
Boleslavová	chyžná
Bolešov	dub+singular	name=place
Boliarov	dub+singular	name=place
Bolkov	otcov
Bolková	chyžná	name=surname
Bologna	žena+singular	name=place
Bolončan	chlap+ia
Bolončanka	žena
Bolončanov	otcov
Bolončanová	chyžná
Bolton	chlap+ovia	name=surname
Boltonová	chyžná	name=surname
Bolzano	mesto+singular	name=place
Bolívijčan	chlap+ia
Bolívijčanka	žena
Bolívijčanov	otcov
Bolívijčanová	chyžná
Bombovo	mesto+singular
Bondov	otcov
Bondová	chyžná
Bondra	hrdina	name=surname
Bondrov	otcov
Bondrová	chyžná	name=surname
Bones	chlap+ovia	name=surname
Bonesová	chyžná	name=surname
Bonifác	chlap+ovia	name=first
Bonifácov	otcov
Bonifácová	chyžná
Bonn	dub+gen-u+mi+singular	name=place
Bonnet	chlap+ovia	name=surname
Boona	známa	name=surname
Boone	kuli	name=first,surname
Booth	chlap+ovia	name=surname
Boothová	chyžná	name=surname
Borcová	chyžná	name=place
Borda	žena+singular	name=place
Borek	chlap+drop+ovia	name=surname
Boreková	chyžná	name=surname
Borg	chlap+ovia	name=surname
Borgia	hrdina	name=surname
Borik	chlap+ovia	name=surname
Borikov	otcov
Boriková	chyžná	name=surname
Borinka	žena+singular	name=place
Borislav	chlap
Borislavov	otcov
Borislavová	chyžná
Borisov	otcov
Borisová	chyžná	name=surname
Boriš	chlap+ovia	name=surname
Borišov	otcov
Borišová	chyžná	name=surname
Borka	hrdina	name=surname
Borko	dedo	name=surname
Borkov	otcov
Borková	chyžná	name=surname
Borland	dub+gen-u+singular
Borov	dub+singular	name=place
Borovce	nožnice+gen-ie	name=place
Borovcová	chyžná	name=surname
Borovec	chlap+drop+ovia	name=surname
Borovina	žena+singular
Borovka	žena
Borovská	chyžná	name=surname
Borovský	hlavný	name=surname
Borová	chyžná	name=surname,place
Borový	hlavný	name=surname
Bory	preteky	name=place
Borík	chlap+ovia	name=surname
Boríkov	otcov
Boríková	chyžná	name=surname
Borčany	Piešťany	name=place
Borčice	nožnice	name=place
Borša	ulica+gen-í+singular	name=place
Bosch	chlap+ovia	name=surname
Boschová	chyžná	name=surname
Bosco	dedo	name=surname
Bosniakov	otcov
Bosniaková	chyžná
Bosniačka	žena
Bospor	dub+gen-u+singular
Bosák	chlap	name=surname
Bosákov	otcov
Bosákova	žena+singular
Bosáková	chyžná	name=surname
Both	chlap+ovia	name=surname
Bothová	chyžná	name=surname
Botka	žena
Botswančanov	otcov
Botswančanová	chyžná
Bottovo	mesto+singular	name=place
Boubín	dub+gen-u+singular
Bouchal	chlap+ovia	name=surname
Bouda	hrdina	name=surname
Boudová	chyžná	name=surname
Bougainville	menu	name=place
Boulder	dub+gen-u+loc-i+singular	name=place
Bouvetov	dub+gen-u+singular
Bouček	chlap+drop+ovia	name=surname
Boučková	chyžná	name=surname
Bouška	hrdina	name=surname
Boušková	chyžná	name=surname
Bowen	chlap+ovia	name=surname
Bowenová	chyžná	name=surname
Bowman	chlap+ovia	name=first,surname
Bowmanová	chyžná	name=surname
Boyd	chlap+ovia	name=first,surname
Boydová	chyžná	name=surname
Boyle	kuli	name=surname
Boyleová	chyžná	name=surname
Bočanová	chyžná	name=surname
Boček	chlap+drop+ovia	name=surname
Bočiar	dub+loc-i+singular	name=place
Bočková	chyžná	name=surname
Boľ	stroj+singular	name=place
Boľkovce	nožnice+gen-ie	name=place
Bošany	Piešťany	name=place
Boška	hrdina	name=surname
Boškov	otcov
Bošková	chyžná	name=surname
Bošáca	ulica+gen-í+singular	name=place
Bošňák	chlap+ovia	name=surname
Bošňákov	otcov
Bošňáková	chyžná	name=surname
Boťany	Piešťany	name=place
Božena	žena+singular	name=first
Boženin	matkin
Božice	nožnice
Božidara	žena	name=first
Božidarin	matkin
Božka	žena
Božčice	nožnice	name=place
Brabcová	chyžná	name=surname
Brabec	chlap+drop+ovia	name=surname
Brabencová	chyžná	name=surname
Brabenec	chlap+drop+ovia	name=surname
Bracovce	nožnice+gen-ie	name=place
Brad	chlap+ovia	name=first
Bradford	chlap+ovia	name=first,surname
Bradley	chlap+ovia	name=first,surname
Bradleyová	chyžná	name=surname
Bradová	chyžná
Bradshaw	chlap+ovia	name=surname
Bradshawová	chyžná	name=surname
Bradáčová	chyžná	name=surname
Braga	žena+singular	name=place
Brahmsov	otcov
Brahmsová	chyžná	name=surname
Brain	chlap+ovia	name=first
Bram	chlap+ovia	name=first
Brambora	hrdina	name=surname
Bramborová	chyžná	name=surname
Branch	chlap+ovia	name=first,surname
Brand	chlap+ovia	name=surname
Branda	hrdina	name=surname
Brandl	chlap+ovia	name=surname
Brandonov	otcov
Brandonová	chyžná
Brandov	otcov
Brandová	chyžná	name=surname
Brands	chlap+ovia	name=surname
Brandt	chlap+ovia	name=first,surname
Brandtová	chyžná	name=surname
Brandýs	chlap+ovia	name=surname
Branisko	mesto+singular
Branislav	chlap+ovia	name=first
Branislava	žena+singular	name=first
Branislavin	matkin
Branislavov	otcov
Branislavová	chyžná
Branko	dedo	name=first
Branovo	mesto+singular	name=place
Branson	chlap+ovia	name=first
Branč	stroj+singular	name=place
Brasília	funkcia+singular	name=place
Bratislavčanka	žena
Bratislavčanov	otcov
Bratislavčanová	chyžná
Bratkovica	ulica+singular	name=place
Bratolomejovia	funkcia+singular
Braunová	chyžná	name=surname
Braväcovo	mesto+singular	name=place
Brazzaville	menu	name=place
Brazílčanov	otcov
Brazílčanová	chyžná
Brač	stroj+singular
Braňov	otcov
Braňová	chyžná
Brašov	dub+gen-u+singular
Brdy	preteky
Brdárka	žena+singular	name=place
Breda	žena+singular
Bree	kuli	name=surname
Bree	lady	name=first
Brehov	dub+singular	name=place
Brehy	preteky	name=place
Brejcha	hrdina	name=surname
Brejchová	chyžná	name=surname
Brekov	dub+singular	name=place
Brenda	žena	name=first
Brendan	chlap+ovia	name=first
Brennan	chlap+ovia	name=first,surname
Brennanová	chyžná	name=surname
Brenner	chlap+ovia	name=surname
Brennerová	chyžná	name=surname
Brent	chlap+ovia	name=first
Brestina	žena+singular	name=place
Brestov	dub+singular	name=place
Brestovany	Piešťany	name=place
Brestovec	stroj+drop+singular	name=place
Brestové	cestovné	name=place
Bret	chlap+ovia	name=first,surname
Bretejovce	nožnice+gen-ie	name=place
Bretka	žena+singular	name=place
Brett	chlap+ovia	name=first,surname
Bretónec	stroj+drop+singular
Bretónka	žena
Bretónsko	mesto+gen-long+singular
Brewer	chlap+ovia	name=surname
Brewerová	chyžná	name=surname
Breza	žena+singular	name=place
Brezany	Piešťany	name=place
Breziansky	preteky
Brezina	hrdina	name=surname
Brezina	žena+singular	name=place
Brezinov	otcov
Brezinová	chyžná	name=surname
Breziny	noviny	name=place
Breznica	ulica+singular	name=place
Breznička	žena+singular	name=place
Brezolupy	Vajnory	name=place
Brezov	dub+singular	name=place
Brezovec	stroj+drop+singular	name=place
Brezovica	ulica+singular	name=place
Brezovička	žena+singular	name=place
Brezovka	žena+singular	name=place
Brezovo	mesto+singular	name=place
Brezová	chyžná	name=place
Brežany	Piešťany	name=place
Brežnevov	otcov
Brežnevová	chyžná
Brhlovce	nožnice+gen-ie	name=place
Briana	žena	name=first
Brianov	otcov
Brianová	chyžná
Brice	kuli	name=first
Bridge	kuli	name=surname
Bridges	chlap+ovia	name=surname
Bridgesová	chyžná	name=surname
Bridget	lady	name=first
Briestenné	cestovné	name=place
Brieštie	vysvedčenie+singular	name=place
Briggs	chlap+ovia	name=surname
Briggsová	chyžná	name=surname
Bright	chlap+ovia	name=surname
Brighton	dub+gen-u+singular	name=place
Brightová	chyžná	name=surname
Brigita	žena+singular	name=first
Brigitin	matkin
Brisbane	menu	name=place
Britov	otcov
Britovia	funkcia+singular
Britová	chyžná
Britt	lady	name=first
Brittany	lady	name=first
Brišovka	žena+singular	name=place
Brnianka	žena
Brnice	nožnice	name=place
Bro	mesto+singular
Brock	chlap+ovia	name=first,surname
Brod	dub+gen-u+singular	name=place
Brodno	mesto+singular	name=place
Brodské	cestovné	name=place
Brodzany	Piešťany	name=place
Brodzianska	žena+singular
Bronislava	žena+singular	name=first
Bronislavin	matkin
Bronson	chlap+ovia	name=first
Brook	chlap+ovia	name=first
Brooke	lady	name=first
Brooks	chlap+ovia	name=first,surname
Brooksová	chyžná	name=surname
Brousek	chlap+drop+ovia	name=surname
Brousil	chlap+ovia	name=surname
Brousková	chyžná	name=surname
Brouček	chlap+drop+ovia	name=surname
Broučková	chyžná	name=surname
Browna	známa	name=surname
Browne	kuli	name=surname
Brownov	otcov
Brownová	chyžná	name=surname
Brož	chlap+ovia	name=surname
Brožek	chlap+drop+ovia	name=surname
Brožková	chyžná	name=surname
Brožová	chyžná	name=surname
Bruchačka	žena+singular	name=place
Brucov	otcov
Brucová	chyžná	name=surname
Bruder	chlap+ovia	name=surname
Bruggy	noviny
Brumov	dub+gen-u+singular
Bruna	hrdina	name=surname
Bruna	žena	name=first
Brunclík	chlap+ovia	name=surname
Brunclíková	chyžná	name=surname
Brunej	stroj+singular	name=place
Brunejsko	mesto+singular
Brunejčan	chlap+ia
Brunejčanka	žena
Brunejčanov	otcov
Brunejčanová	chyžná
Brunner	chlap+ovia	name=surname
Brunnerová	chyžná	name=surname
Brunov	otcov
Brunovce	nožnice+gen-ie	name=place
Brunovská	chyžná	name=surname
Brunovský	hlavný	name=surname
Brunová	chyžná	name=surname
Bruntál	dub+gen-u+singular
Brus	chlap+ovia	name=surname
Brusna	žena+singular
Brusnica	ulica+singular	name=place
Brusno	mesto+singular	name=place
Brusník	dub+singular	name=place
Brutov	otcov
Brutovce	nožnice+gen-ie	name=place
Brutová	chyžná
Bruty	Vajnory	name=place
Bruška	hrdina	name=surname
Bruško	dedo	name=surname
Bruškov	otcov
Brušková	chyžná	name=surname
Brvnište	srdce+singular	name=place
Bryana	žena	name=first
Bryanov	otcov
Bryanová	chyžná
Bryant	chlap+ovia	name=first,surname
Bryantová	chyžná	name=surname
Bryce	kuli	name=first
Brychta	hrdina	name=surname
Brychtová	chyžná	name=surname
Brzobohatá	chyžná	name=surname
Brzobohatý	hlavný	name=surname
Brzotín	dub+singular	name=place
Brácha	hrdina	name=surname
Brádno	mesto+singular	name=place
Brát	chlap+ovia	name=surname
Brückner	chlap+ovia	name=surname
Brücknerová	chyžná	name=surname
Brňan	chlap+ia
Brňanov	otcov
Brňanová	chyžná
Bršlica	ulica+singular	name=place
Buben	chlap+ovia	name=surname
Buchanan	chlap+ovia	name=surname
Buchananová	chyžná	name=surname
Buchenwald	dub+gen-u+singular
Buchtele	kuli	name=surname
Buchtovo	mesto+singular
Buck	chlap+ovia	name=first,surname
Buckley	chlap+ovia	name=surname
Buckleyová	chyžná	name=surname
Bucková	chyžná	name=surname
Buclovany	Piešťany	name=place
Budafa	žena+singular	name=place
Budajov	otcov
Budajová	chyžná	name=surname
Budapest	dub+gen-u+singular	name=place
Budapeštianka	žena
Budapešťan	chlap+ia
Budapešťanov	otcov
Budapešťanová	chyžná
Budatín	dub+singular	name=place
Budatínska	žena+singular
Buddhov	otcov
Buddhová	chyžná	name=surname
Buddy	kuli	name=first
Budek	chlap+drop+ovia	name=surname
Budha	hrdina
Budhov	otcov
Budhová	chyžná
Budikovany	Piešťany	name=place
Budimír	dub+loc-i+singular	name=place
Budince	nožnice+gen-ie	name=place
Budiná	chyžná	name=place
Budička	žena+singular	name=place
Budiš	stroj+singular	name=place
Budka	hrdina	name=surname
Budkov	otcov
Budkovce	nožnice+gen-ie	name=place
Budková	chyžná	name=surname
Budmerice	nožnice	name=place
Budulov	dub+singular	name=place
Budyšín	dub+gen-u+singular
Budzín	dub+singular	name=place
Budínská	chyžná	name=surname
Budínský	hlavný	name=surname
Budča	ulica+gen-í+singular	name=place
Buena	žena	name=first
Buffalo	mesto+singular	name=place
Buglovce	nožnice+gen-ie	name=place
Bugárov	otcov
Bugárová	chyžná	name=surname
Bujakovo	mesto+singular	name=place
Bujumbura	žena+singular	name=place
Bukač	chlap+ovia	name=surname
Bukačová	chyžná	name=surname
Bukovce	nožnice+gen-ie	name=place
Bukovec	stroj+drop+singular	name=place
Bukovina	žena+singular	name=place
Bukovinka	žena+singular	name=place
Bukovská	chyžná	name=surname
Bukovský	hlavný	name=surname
Buková	chyžná	name=place
Bulharka	žena
Bulharov	otcov
Bulharová	chyžná
Bulhary	Vajnory	name=place
Bull	chlap+ovia	name=surname
Bullock	chlap+ovia	name=surname
Bullocková	chyžná	name=surname
Bullová	chyžná	name=surname
Bunde	nožnice	name=place
Bunetice	nožnice	name=place
Bunkovce	nožnice+gen-ie	name=place
Buran	chlap
Buranov	otcov
Buranová	chyžná
Burda	hrdina	name=surname
Burdová	chyžná	name=surname
Bureš	chlap+ovia	name=surname
Burešov	otcov
Burešová	chyžná	name=surname
Burger	chlap+ovia	name=surname
Burgerová	chyžná	name=surname
Burgess	chlap+ovia	name=first,surname
Burgessová	chyžná	name=surname
Burian	chlap+ovia	name=surname
Burianová	chyžná	name=surname
Buriatska	žena+singular
Burkina	žena+singular
Burnett	chlap+ovia	name=first,surname
Burnettová	chyžná	name=surname
Burnley	menu	name=place
Burns	chlap+ovia	name=first,surname
Burnsová	chyžná	name=surname
Burrows	chlap+ovia	name=surname
Burrowsová	chyžná	name=surname
Bursík	chlap+ovia	name=surname
Bursíková	chyžná	name=surname
Burt	chlap+ovia	name=first
Burton	chlap+ovia	name=first,surname
Burtonová	chyžná	name=surname
Burundčanov	otcov
Burundčanová	chyžná
Bushov	otcov
Bushová	chyžná	name=surname
Butch	chlap+ovia	name=first
Butler	chlap+ovia	name=first,surname
Butlerová	chyžná	name=surname
Butty	Vajnory	name=place
Buzica	ulica+singular	name=place
Buzice	nožnice	name=place
Buzitka	žena+singular	name=place
Bučany	Piešťany	name=place
Buček	chlap+drop+ovia	name=surname
Bučina	žena+singular	name=place
Bučkovec	stroj+drop+singular	name=place
Bučková	chyžná	name=surname
Bučuháza	žena+singular	name=place
Buňka	hrdina	name=surname
Buňkov	otcov
Buňková	chyžná	name=surname
Bušince	nožnice+gen-ie	name=place
Bušovce	nožnice+gen-ie	name=place
Bydgoszcz	dub+gen-u+mi+singular
Bydžovská	chyžná	name=surname
Byrna	známa	name=surname
Byrne	kuli	name=surname
Byrneová	chyžná	name=surname
Byron	chlap+ovia	name=first
Byster	dub+loc-i+singular	name=place
Bysterec	stroj+drop+singular	name=place
Bystrany	Piešťany	name=place
Bystrianska	žena+singular
Bystričany	Piešťany	name=place
Bystrička	žena+singular	name=place
Bystroň	chlap+ovia	name=surname
Bystrá	chyžná	name=place
Bystré	cestovné	name=place
Bystrík	chlap+ovia	name=first
Bystríkov	otcov
Bystríková	chyžná
Bytčica	ulica+singular	name=place
Byzancia	funkcia+singular
Byzantínka	žena
Byšta	žena+singular	name=place
Bzenica	ulica+singular	name=place
Bzenov	dub+singular	name=place
Bzince	nožnice+gen-ie	name=place
Bziny	noviny	name=place
Bzová	chyžná	name=place
Bzovík	chlap
Bzovík	dub+singular	name=place
Bzovíkov	otcov
Bzovíková	chyžná
BÚ	abbreviation
Báb	dub+gen-u+singular	name=place
Bábel	dub+gen-u+loc-i+singular
Bádice	nožnice	name=place
Báhoň	stroj+singular	name=place
Báhoňa	ulica+gen-í+singular
Bán	chlap+ovia	name=surname
Bánov	dub+singular	name=place
Bánov	otcov
Bánová	chyžná	name=surname,place
Bárta	hrdina	name=surname
Bártov	otcov
Bártová	chyžná	name=surname
Bátka	žena+singular	name=place
Bátorová	chyžná	name=place
Bátovce	nožnice+gen-ie	name=place
Báč	chlap
Báč	stroj+singular	name=place
Báčka	žena
Báčov	otcov
Báčovce	nožnice+gen-ie	name=place
Báčová	chyžná
Béla	hrdina	name=first
Béla	žena+singular
Bélov	otcov
Bém	chlap+ovia	name=surname
Bémová	chyžná	name=surname
Bílek	chlap+drop+ovia	name=surname
Bílka	hrdina	name=surname
Bílkov	otcov
Bílková	chyžná	name=surname
Bílá	chyžná	name=surname
Bílý	hlavný	name=surname
Bína	hrdina	name=surname
Bínová	chyžná	name=surname
Bíňa	ulica+gen-í+singular	name=place
Bíňovce	nožnice+gen-ie	name=place
Bórik	chlap+ovia	name=surname
Bórikov	otcov
Bóriková	chyžná	name=surname
Bôrik	chlap+ovia	name=surname
Bôrikov	otcov
Bôriková	chyžná	name=surname
Bôrka	žena+singular	name=place
Böhm	chlap+ovia	name=surname
Böhmová	chyžná	name=surname
Búč	stroj+singular	name=place
Búštelek	dub+drop+singular	name=place
Büsingen	dub+gen-u+singular	name=place
BĽR	abbreviation
BŠK	abbreviation
Bžany	Piešťany	name=place
CA	abbreviation
CAC	abbreviation
CACA	abbreviation
CAD	abbreviation
CAJC	abbreviation
CAM	abbreviation
CB	abbreviation
CBK	abbreviation
CBS	abbreviation
CC	abbreviation
CCD	abbreviation
CDDB	abbreviation
CDROM	abbreviation
CDU	abbreviation
CEFTA	abbreviation
CGI	abbreviation
CGT	abbreviation
CHF	abbreviation
CHM	abbreviation
CHZJD	abbreviation
CI	abbreviation
CIPE	abbreviation
CIR	abbreviation
CJ	abbreviation
CK	abbreviation
CKM	abbreviation
CME	abbreviation
CN	abbreviation
CNV	abbreviation
CNX	abbreviation
CNY	abbreviation
CO	abbreviation
COBOL	abbreviation
COCOM	abbreviation
CP	abbreviation
CR	abbreviation
CRTL	abbreviation
CS	abbreviation
CSKA	abbreviation
CSU	abbreviation
CTRL	abbreviation
CV	abbreviation
CVČ	abbreviation
CWC	abbreviation
CY	abbreviation
CZ	abbreviation
CZK	abbreviation
CZV	abbreviation
Cabaj	stroj+singular	name=place
Cabaja	ulica+gen-í+singular
Cabo	dedo	name=surname
Cabov	dub+singular	name=place
Caen	dub+gen-u+singular	name=place
Caesarov	otcov
Caesarová	chyžná	name=surname
Cagliari	menu	name=place
Cahill	chlap+ovia	name=surname
Cahillová	chyžná	name=surname
Cain	chlap+ovia	name=first,surname
Caina	známa	name=surname
Caine	kuli	name=surname
Cainová	chyžná	name=surname
Caitlin	lady	name=first
Cak	chlap
Cakov	dub+singular	name=place
Cakov	otcov
Caková	chyžná
Caldwell	chlap+ovia	name=surname
Caldwellová	chyžná	name=surname
Cale	kuli	name=first
Caleb	chlap+ovia	name=first
Caletka	žena
Calgary	menu	name=place
Cali	lady	name=first
Calla	žena	name=first
Callahan	chlap+ovia	name=surname
Callahanová	chyžná	name=surname
Callin	matkin
Calvin	chlap+ovia	name=first
Cam	chlap+ovia	name=first
Camden	chlap+ovia	name=first
Cameronov	otcov
Cameronová	chyžná	name=surname
Camillin	matkin
Camillo	dedo	name=first
Camino	dedo	name=surname
Campbellov	otcov
Campbellová	chyžná
Campo	dedo	name=surname
Campos	chlap+ovia	name=surname
Campová	chyžná	name=surname
Camus	chlap+ovia	name=surname
Canal	chlap+ovia	name=first
Canberra	žena+singular	name=place
Cancún	dub+gen-u+singular	name=place
Candice	lady	name=first
Candida	žena	name=first
Candy	lady	name=first
Cannon	chlap+ovia	name=first,surname
Cannonová	chyžná	name=surname
Canyon	chlap+ovia	name=first
Cao	dedo	name=surname
Capek	chlap+drop+ovia	name=surname
Capeková	chyžná	name=surname
Capka	hrdina	name=surname
Capko	dedo	name=surname
Capkov	otcov
Capková	chyžná	name=surname
Capona	známa	name=surname
Capone	kuli	name=surname
Caprice	lady	name=first
Captain	chlap+ovia	name=first
Caracas	dub+gen-u+singular	name=place
Carda	hrdina	name=surname
Cardiff	dub+gen-u+singular	name=place
Cardová	chyžná	name=surname
Carey	chlap+ovia	name=first,surname
Careyová	chyžná	name=surname
Carihrad	dub+gen-u+singular
Carlisle	kuli	name=first
Carlosov	otcov
Carlosová	chyžná
Carlov	otcov
Carlová	chyžná
Carlsen	chlap+ovia	name=surname
Carlson	chlap+ovia	name=surname
Carlsonová	chyžná	name=surname
Carlton	chlap+ovia	name=first
Carly	lady	name=first
Carlyle	kuli	name=first
Carmelo	dedo	name=first
Carmina	žena	name=first
Carmine	lady	name=first
Carney	chlap+ovia	name=surname
Carol	lady	name=first
Carole	lady	name=first
Carolina	žena	name=first
Carolinin	matkin
Carolyn	lady	name=first
Carpaccio	dedo	name=surname
Carpenter	chlap+ovia	name=surname
Carpenterová	chyžná	name=surname
Carr	chlap+ovia	name=surname
Carrefour	dub+gen-u+singular	name=place
Carrera	hrdina	name=surname
Carrerová	chyžná	name=surname
Carroll	chlap+ovia	name=first,surname
Carrollová	chyžná	name=surname
Carrová	chyžná	name=surname
Carry	kuli	name=surname
Carry	lady	name=first
Carson	chlap+ovia	name=first,surname
Carsonová	chyžná	name=surname
Carterov	otcov
Carterová	chyžná	name=surname
Caruso	dedo	name=surname
Casablanca	ulica+gen-í+singular	name=place
Casanovov	otcov
Casanovová	chyžná	name=surname
Casey	chlap+ovia	name=surname
Casey	lady	name=first
Casey-2	menu	name=place
Casper	chlap+ovia	name=first,surname
Cass	chlap+ovia	name=first
Cassandra	žena	name=first
Cassidy	kuli	name=surname
Cassidy	lady	name=first
Cassidyová	chyžná	name=surname
Cassie	lady	name=first
Cassiov	otcov
Cassiová	chyžná
Castillo	dedo	name=surname
Castillová	chyžná	name=surname
Castrov	otcov
Castrová	chyžná
Catalina	žena	name=first
Catamarca	ulica+gen-í+singular	name=place
Cathy	lady	name=first
Cato	dedo	name=first
Cayenne	menu	name=place
Cecil	chlap+ovia	name=first
Cecilia	funkcia	name=first
Cecilie	lady	name=first
Cecíliin	matkin
Cedric	chlap+ovia	name=first
Cee	kuli	name=surname
Cejkov	dub+singular	name=place
Cejlón	dub+gen-u+singular
Celer	chlap+ovia	name=surname
Celerová	chyžná	name=surname
Celesta	žena+singular
Celestín	chlap+ovia
Celestínov	otcov
Celestínová	chyžná
Celziov	otcov
Celziová	chyžná
Celziusov	otcov
Cemjata	žena+singular	name=place
Centek	chlap+drop+ovia	name=surname
Centeková	chyžná	name=surname
Centkov	otcov
Centková	chyžná	name=surname
Cernina	žena+singular	name=place
Ceroviny	noviny	name=place
Cerovo	mesto+singular	name=place
Cerová	chyžná	name=place
Cesar	chlap+ovia	name=first,surname
Cesare	kuli	name=first
Cesnak	chlap+ovia	name=surname
Cesnakov	otcov
Cesnaková	chyžná	name=surname
Cestice	nožnice	name=place
Cetkovská	chyžná	name=surname
Cetkovský	hlavný	name=surname
Cetuna	žena+singular	name=place
Cetín	dub+singular	name=place
Ceuta	žena+singular	name=place
Chada	hrdina	name=surname
Chadov	otcov
Chadová	chyžná
Chagos	dub+gen-u+singular	name=place
Chaim	chlap+ovia	name=first
Chaldejcov	otcov
Chaldejcová	chyžná
Chaldejec	chlap+drop
Chaldejka	žena
Chalmová	chyžná	name=place
Chaloupek	chlap+drop+ovia	name=surname
Chaloupka	hrdina	name=surname
Chaloupková	chyžná	name=surname
Chalupka	hrdina	name=surname
Chalupkov	otcov
Chalupková	chyžná	name=surname
Chamberlain	chlap+ovia	name=surname
Chamberlainová	chyžná	name=surname
Chambers	chlap+ovia	name=surname
Chambersová	chyžná	name=surname
Chana	hrdina	name=surname
Chana	žena	name=first
Chanava	žena+singular	name=place
Chance	kuli	name=first
Chandler	chlap+ovia	name=first,surname
Chandlerová	chyžná	name=surname
Chandra	hrdina	name=surname
Chandra	žena	name=first
Chandyga	žena+singular	name=place
Chang	chlap+ovia	name=surname
Changová	chyžná	name=surname
Chanin	matkin
Channing	chlap+ovia	name=first
Chanov	otcov
Chanová	chyžná	name=surname
Chantal	lady	name=first
Chapman	chlap+ovia	name=surname
Chapmanová	chyžná	name=surname
Char	chlap+ovia	name=surname
Charlene	lady	name=first
Charlesov	otcov
Charlesová	chyžná
Charley	chlap+ovia	name=first
Charlize	lady	name=first
Charlotta	žena+singular	name=first
Charlottin	matkin
Chartúm	dub+gen-u+singular	name=place
Charvát	chlap+ovia	name=surname
Charvátová	chyžná	name=surname
Chatham	dub+gen-u+singular	name=place
Cheb	dub+gen-u+singular
Chelsea	idea	name=first
Chemnitz	dub+gen-u+singular	name=place
Chen	chlap+ovia	name=surname
Chengdu	menu	name=place
Chenová	chyžná	name=surname
Cher	lady	name=first
Cherson	dub+gen-u+singular	name=place
Cheryl	lady	name=first
Chester	chlap+ovia	name=first
Chet	chlap+ovia	name=first
Chetitov	otcov
Chetitová	chyžná
Cheyenne	lady	name=first
Chiarin	matkin
Chico	dedo	name=surname
Chihuahua	idea+singular	name=place
Chin	chlap+ovia	name=first
China	žena	name=first
Chinin	matkin
Chlebany	Piešťany	name=place
Chlebnice	nožnice	name=place
Chlievany	Piešťany	name=place
Chloe	lady	name=first
Chlouba	hrdina	name=surname
Chloubová	chyžná	name=surname
Chloupek	chlap+drop+ovia	name=surname
Chloé	lady	name=first
Chlum	chlap+ovia	name=surname
Chlumová	chyžná	name=surname
Chlup	chlap+ovia	name=surname
Chlupatá	chyžná	name=surname
Chlupatý	hlavný	name=surname
Chlupová	chyžná	name=surname
Chlupáč	chlap+ovia	name=surname
Chlupáčová	chyžná	name=surname
Chládek	chlap+drop+ovia	name=surname
Chládková	chyžná	name=surname
Chlápek	chlap+drop+ovia	name=surname
Chmela	hrdina	name=surname
Chmelina	žena+singular
Chmelová	chyžná	name=surname
Chmelík	chlap+ovia	name=surname
Chmelíková	chyžná	name=surname
Chmeľnica	ulica+singular	name=place
Chmeľov	dub+singular	name=place
Chmeľovec	stroj+drop+singular	name=place
Chmeľová	chyžná	name=place
Chmiňany	Piešťany	name=place
Choceň	chlap+drop
Chocholná	chyžná	name=place
Chochuľa	ulica+singular
Chocňov	otcov
Chocňová	chyžná
Chod	dub+gen-u+singular
Chodák	chlap
Chodákov	otcov
Chodáková	chyžná
Chodúr	chlap+ovia	name=surname
Choi	kuli	name=surname
Chopinov	otcov
Chopinová	chyžná	name=surname
Chorvatice	nožnice	name=place
Chorvátov	otcov
Chorvátová	chyžná
Chorváty	Vajnory	name=place
Chorzowčan	chlap+ia
Chorzowčanov	otcov
Chorzowčanová	chyžná
Chotimír	chlap
Chotimírov	otcov
Chotimírová	chyžná
Chotín	dub+singular	name=place
Chotča	ulica+gen-í+singular	name=place
Chovan	chlap+ovia	name=surname
Chovancov	otcov
Chovancová	chyžná	name=surname
Chovanec	chlap+drop+ovia	name=surname
Chovanecová	chyžná	name=surname
Chovanov	otcov
Chovanová	chyžná	name=surname
Chovd	dub+gen-u+singular	name=place
Choča	ulica+gen-í+singular	name=place
Choňkovce	nožnice+gen-ie	name=place
Chrabrany	Piešťany	name=place
Chramosta	hrdina	name=surname
Chramostová	chyžná	name=surname
Chrappa	hrdina	name=surname
Chrappov	otcov
Chrappová	chyžná	name=surname
Chrastince	nožnice+gen-ie	name=place
Chrastné	cestovné	name=place
Chrasť	dlaň+singular	name=place
Chrašťany	Piešťany	name=place
Chrenovec	stroj+drop+singular	name=place
Chrenová	chyžná	name=place
Chrisov	otcov
Chrisová	chyžná
Christ	chlap+ovia	name=first,surname
Christa	žena	name=first
Christensen	chlap+ovia	name=surname
Christensenová	chyžná	name=surname
Christi	lady	name=first
Christian	chlap+ovia	name=first,surname
Christiana	žena	name=first
Christiane	lady	name=first
Christianová	chyžná	name=surname
Christie	lady	name=first
Christin	matkin
Christina	žena	name=first
Christinin	matkin
Christoph	chlap+ovia	name=first,surname
Christophe	kuli	name=first
Christopherov	otcov
Christopherová	chyžná
Christov	otcov
Christová	chyžná	name=surname
Christy	lady	name=first
Chropov	dub+singular	name=place
Chroust	chlap+ovia	name=surname
Chroustov	otcov
Chroustová	chyžná	name=surname
Chrpa	hrdina	name=surname
Chrpová	chyžná	name=surname
Chruščovov	otcov
Chruščovová	chyžná
Chrámec	stroj+drop+singular	name=place
Chrťany	Piešťany	name=place
Chtelnica	ulica+singular	name=place
Chu	atašé	name=surname
Chuckov	otcov
Chucková	chyžná
Chudáček	chlap+drop+ovia	name=surname
Chudáčková	chyžná	name=surname
Chudíkov	otcov
Chudíková	chyžná	name=surname
Chung	chlap+ovia	name=surname
Chungová	chyžná	name=surname
Churavá	chyžná	name=surname
Churavý	hlavný	name=surname
Church	chlap+ovia	name=surname
Churchillov	otcov
Churchillová	chyžná	name=surname
Chuuk	dub+gen-u+singular	name=place
Chval	chlap+ovia	name=surname
Chvalov	otcov
Chvalová	chyžná	name=surname,place
Chvatimech	dub+gen-u+singular	name=place
Chvojnica	ulica+singular	name=place
Chym	dub+gen-u+singular	name=place
Chyndice	nožnice	name=place
Chynorany	Piešťany	name=place
Chytilová	chyžná	name=surname
Chyzerovce	nožnice+gen-ie	name=place
Chyžné	cestovné	name=place
Chárov	otcov
Chárová	chyžná	name=surname
Chávez	chlap+ovia	name=surname
Chľaba	žena+singular	name=place
Cibula	hrdina	name=surname
Cibulka	hrdina	name=surname
Cibulkov	otcov
Cibulková	chyžná	name=surname
Cibulov	otcov
Cibulová	chyžná	name=surname
Cibuľa	hrdina	name=surname
Cibuľka	hrdina	name=surname
Cibuľkov	otcov
Cibuľková	chyžná	name=surname
Cibuľov	otcov
Cibuľová	chyžná	name=surname
Cicero	dedo	name=first
Cicerov	otcov
Cicerová	chyžná
Cid	chlap+ovia	name=surname
Cigeľ	stroj+singular	name=place
Cigeľka	žena+singular	name=place
Cigla	žena+singular	name=place
Cigánik	chlap+ovia	name=surname
Cigánikov	otcov
Cigániková	chyžná	name=surname
Cigánov	otcov
Cigánová	chyžná	name=surname
Cigáň	chlap+ovia	name=surname
Cigáňov	otcov
Cigáňová	chyžná	name=surname
Cihla	hrdina	name=surname
Cihlová	chyžná	name=surname
Cikán	chlap+ovia	name=surname
Cimbál	chlap+ovia	name=surname
Cimbálová	chyžná	name=surname
Cimenná	chyžná	name=place
Cimrman	chlap+ovia	name=surname
Cincinnati	menu	name=place
Cindy	lady	name=first
Cinobaňa	ulica+gen-í+singular	name=place
Ciro	dedo	name=first
Cirocha	žena+singular
Clair	chlap+ovia	name=first,surname
Clairová	chyžná	name=surname
Clancy	kuli	name=surname
Clare	kuli	name=surname
Clare	lady	name=first
Clarence	kuli	name=first
Clareová	chyžná	name=surname
Clarice	lady	name=first
Clarin	matkin
Clarissa	žena	name=first
Clarka	známa	name=surname
Clarke	kuli	name=first,surname
Clarkeová	chyžná	name=surname
Clarkov	otcov
Clarková	chyžná
Claude	lady	name=first
Claudia	funkcia	name=first
Claudie	lady	name=first
Claudio	dedo	name=first
Claudius	chlap+classical+ovia	name=first
Claus	chlap+ovia	name=first
Clay	chlap+ovia	name=first,surname
Clayová	chyžná	name=surname
Clayton	chlap+ovia	name=first,surname
Claytonová	chyžná	name=surname
Clear	chlap+ovia	name=surname
Clearwater	dub+gen-u+loc-i+singular	name=place
Clem	chlap+ovia	name=first
Clemens	chlap+ovia	name=first
Clement	chlap+ovia	name=first
Clementine	lady	name=first
Cleo	dedo	name=first
Cleveland	dub+gen-u+singular
Cliff	chlap+ovia	name=first
Clifford	chlap+ovia	name=first,surname
Cliffordová	chyžná	name=surname
Clifton	chlap+ovia	name=first
Clint	chlap+ovia	name=first
Clintonov	otcov
Clipperton	dub+gen-u+singular	name=place
Clooney	chlap+ovia	name=surname
Clooneyová	chyžná	name=surname
Clyde	kuli	name=first
Cobainov	otcov
Cobainová	chyžná	name=surname
Cobb	chlap+ovia	name=surname
Cobbová	chyžná	name=surname
Coca	hrdina	name=surname
Cochran	chlap+ovia	name=surname
Cochranová	chyžná	name=surname
Cody	kuli	name=first,surname
Cohen	chlap+ovia	name=first,surname
Cohenová	chyžná	name=surname
Colbert	chlap+ovia	name=first
Cole	kuli	name=first,surname
Coleman	chlap+ovia	name=first,surname
Colemanová	chyžná	name=surname
Coleová	chyžná	name=surname
Colina	žena+singular	name=place
Colinov	otcov
Colinová	chyžná
Colleen	lady	name=first
Collinsov	otcov
Collinsová	chyžná	name=surname
Colombo	mesto+singular	name=place
Colonel	chlap+ovia	name=first
Colt	chlap+ovia	name=first
Columbo	dedo	name=surname
Columbová	chyžná	name=surname
Columbus	chlap+ovia	name=first
Combi	kuli	name=surname
Commodore	kuli	name=first
Compton	chlap+ovia	name=surname
Con	chlap+ovia	name=first
Conakry	menu	name=place
Conan	chlap+ovia	name=first
Conchita	žena	name=first
Concordia	funkcia+singular	name=place
Connelly	kuli	name=surname
Connellyová	chyžná	name=surname
Connery	kuli	name=surname
Connie	lady	name=first
Connolly	kuli	name=surname
Connor	chlap+ovia	name=first,surname
Connorová	chyžná	name=surname
Connors	chlap+ovia	name=surname
Connorsová	chyžná	name=surname
Conor	chlap+ovia	name=first
Conradov	otcov
Conradová	chyžná
Constance	lady	name=first
Constantine	kuli	name=first
Conte	kuli	name=surname
Conti	kuli	name=surname
Conway	chlap+ovia	name=first,surname
Conwayová	chyžná	name=surname
Cook	chlap+ovia	name=surname
Cooková	chyžná	name=surname
Coolidge	kuli	name=first
Cooperov	otcov
Cooperová	chyžná	name=surname
Copacabana	žena+singular	name=place
Cora	žena	name=first
Coral	lady	name=first
Cordoba	žena+singular
Corey	chlap+ovia	name=first
Corin	matkin
Corinne	lady	name=first
Cornelia	funkcia	name=first
Cornelius	chlap+classical+ovia	name=first
Cornell	chlap+ovia	name=first
Coro	mesto+singular	name=place
Corona	hrdina	name=surname
Corona	žena	name=first
Cortina	hrdina	name=surname
Cory	kuli	name=first
Cosimo	dedo	name=first
Cosmo	dedo	name=first
Costa	hrdina	name=surname
Costello	dedo	name=surname
Costová	chyžná	name=surname
Coufal	chlap+ovia	name=surname
Coufalová	chyžná	name=surname
Council	chlap+ovia	name=first
Courtney	chlap+ovia	name=surname
Courtney	lady	name=first
Coventry	menu	name=place
Cox	chlap+ovia	name=surname
Coxová	chyžná	name=surname
Craigov	otcov
Craigová	chyžná
Crana	známa	name=surname
Crane	kuli	name=surname
Craneová	chyžná	name=surname
Crawford	chlap+ovia	name=first,surname
Crawfordová	chyžná	name=surname
Creed	chlap+ovia	name=first,surname
Creston	dub+gen-u+singular	name=place
Crha	hrdina	name=surname
Crhov	otcov
Crhová	chyžná	name=surname
Cristal	lady	name=first
Cristiano	dedo	name=first
Cristina	žena	name=first
Crosby	kuli	name=surname
Crosbyová	chyžná	name=surname
Cross	chlap+ovia	name=surname
Crossová	chyžná	name=surname
Crowe	kuli	name=surname
Crowleyová	chyžná	name=surname
Cruise	kuli	name=surname
Cruz	chlap+ovia	name=first,surname
Cruzová	chyžná	name=surname
Crystal	lady	name=first
Ctibor	chlap+ovia	name=first
Ctiborov	otcov
Ctiborová	chyžná
Ctirad	chlap
Ctiradov	otcov
Ctiradová	chyžná
Ctislav	chlap
Ctislavov	otcov
Ctislavová	chyžná
Cuba	žena	name=first
Cuiabá	menu	name=place
Cukr	chlap+ovia	name=surname
Cukrová	chyžná	name=surname
Cullen	chlap+ovia	name=first,surname
Cullenová	chyžná	name=surname
Cummings	chlap+ovia	name=surname
Cunningham	chlap+ovia	name=surname
Cunninghamová	chyžná	name=surname
Cunín	dub+singular	name=place
Curaçao	rádio+singular	name=place
Currie	menu	name=place
Curt	chlap+ovia	name=first
Curtis	chlap+ovia	name=first,surname
Curtisová	chyžná	name=surname
Cvrčka	žena
Cynthia	funkcia	name=first
Cyperčan	chlap+ia
Cyperčanka	žena
Cyperčanov	otcov
Cyperčanová	chyžná
Cyprich	chlap+ovia	name=surname
Cyprichov	otcov
Cyprichová	chyžná	name=surname
Cyprián	chlap+ovia	name=first
Cypriánov	otcov
Cypriánová	chyžná
Cyril	chlap+ovia	name=first
Cyrilov	otcov
Cyrilová	chyžná
Czech	chlap+ovia	name=surname
Cádiz	dub+gen-u+singular
Cápka	žena
Céline	lady	name=first
César	chlap+ovia	name=first,surname
Cézarov	otcov
Cézarová	chyžná
Cífer	dub+loc-i+singular	name=place
Cíger	chlap+ovia	name=surname
Cígerov	otcov
Cígerová	chyžná	name=surname
Cíl	chlap+ovia	name=surname
Cílek	chlap+drop+ovia	name=surname
Cílková	chyžná	name=surname
Cílová	chyžná	name=surname
Córdoba	žena+singular	name=place
DAB	abbreviation
DAC	abbreviation
DBK	abbreviation
DC	abbreviation
DD	abbreviation
DDE	abbreviation
DDP	abbreviation
DDR	abbreviation
DDT	abbreviation
DEG	abbreviation
DEM	abbreviation
DF	abbreviation
DIN	abbreviation
DJZ	abbreviation
DK	abbreviation
DKK	abbreviation
DLL	abbreviation
DMD	abbreviation
DN	abbreviation
DOMKA	abbreviation
DOS	abbreviation
DP	abbreviation
DPA	abbreviation
DPB	abbreviation
DPMB	abbreviation
DPMK	abbreviation
DPOH	abbreviation
DRAM	abbreviation
DRS	abbreviation
DRSR	abbreviation
DRČ	abbreviation
DS	abbreviation
DSF	abbreviation
DSL	abbreviation
DSS	abbreviation
DTM	abbreviation
DTP	abbreviation
DU	abbreviation
DV	abbreviation
DX	abbreviation
DZ	abbreviation
Dacia	funkcia+singular
Dagmarin	matkin
Dahl	chlap+ovia	name=surname
Dahlgren	chlap+ovia	name=surname
Daidalov	otcov
Daidalová	chyžná
Daisy	lady	name=first
Dakar	dub+gen-u+singular	name=place
Dale	kuli	name=first,surname
Daleová	chyžná	name=surname
Daletice	nožnice	name=place
Dalia	funkcia	name=first
Dalibor	chlap+ovia	name=first
Daliborov	otcov
Daliborová	chyžná
Dalila	žena+singular
Dalmatíncov	otcov
Dalmatíncová	chyžná
Dalmatínka	žena
Dalton	chlap+ovia	name=first,surname
Daltonová	chyžná	name=surname
Daly	kuli	name=surname
Dalyová	chyžná	name=surname
Dalík	chlap+ovia	name=surname
Damašek	chlap+drop+ovia	name=surname
Damašková	chyžná	name=surname
Damian	chlap+ovia	name=first
Damien	chlap+ovia	name=first
Damián	chlap	name=first
Damiánov	otcov
Damiánová	chyžná
Damokles	chlap+classical+ovia
Damoklesov	otcov
Damoklov	otcov
Damoklová	chyžná
Damon	chlap+ovia	name=first
Dancák	chlap+ovia	name=surname
Dancákov	otcov
Dancáková	chyžná	name=surname
Danda	hrdina	name=surname
Dandová	chyžná	name=surname
Danek	chlap+drop+ovia	name=surname
Daneková	chyžná	name=surname
Dang	chlap+ovia	name=surname
Danica	ulica+singular	name=first
Danicin	matkin
Daniela	žena+long	name=first
Danielin	matkin
Danielle	lady	name=first
Danielov	otcov
Danielová	chyžná
Daniels	chlap+ovia	name=surname
Danielsová	chyžná	name=surname
Danin	matkin
Danina	žena+singular
Daniš	chlap+ovia
Danišov	otcov
Danišovce	nožnice+gen-ie	name=place
Danišová	chyžná
Danka	žena	name=first
Dankin	matkin
Dankov	otcov
Danková	chyžná	name=surname
Danmarkshavn	dub+gen-u+singular	name=place
Dano	dedo	name=surname
Danov	otcov
Danová	chyžná	name=surname
Danuša	ulica+gen-í+singular
Danuška	žena
Dančiak	chlap+ovia	name=surname
Dančiakov	otcov
Dančiaková	chyžná	name=surname
Dančák	chlap+ovia	name=surname
Dančákov	otcov
Dančáková	chyžná	name=surname
Dao	dedo	name=surname
Dara	žena+singular	name=first
Darby	kuli	name=first
Darcy	kuli	name=surname
Darcy	lady	name=first
Darcyová	chyžná	name=surname
Dardanely	noviny
Dargov	dub+singular	name=place
Darin	matkin
Darina	žena+singular	name=first
Darinin	matkin
Dariov	otcov
Dariová	chyžná
Darius	chlap+classical+ovia	name=first
Darko	dedo	name=first
Darkov	otcov
Darmstadt	dub+gen-u+singular
Darren	chlap+ovia	name=first
Darryl	chlap+ovia	name=first
Darwinov	otcov
Darwinová	chyžná	name=surname
Daryl	chlap+ovia	name=first
Dash	chlap+ovia	name=surname
Datel	chlap+ovia	name=surname
Davenport	chlap+ovia	name=surname
Davenportová	chyžná	name=surname
Davey	chlap+ovia	name=first,surname
David	chlap+ovia	name=first,surname
Davidov	dub+singular	name=place
Davidov	otcov
Davidová	chyžná	name=surname
Davidson	chlap+ovia	name=surname
Davidsonová	chyžná	name=surname
Davies	chlap+ovia	name=surname
Daviesová	chyžná	name=surname
Davisov	otcov
Davisová	chyžná	name=surname
Davos	dub+gen-u+singular	name=place
Davídek	chlap+drop+ovia	name=surname
Davídková	chyžná	name=surname
Dawn	lady	name=first
Dawson	chlap+ovia	name=first,surname
Dawson-2	dub+gen-u+singular	name=place
Dawsonová	chyžná	name=surname
Dax	chlap+ovia	name=first
Day	chlap+ovia	name=surname
Dayová	chyžná	name=surname
Daňa	hrdina	name=surname
Daňko	dedo	name=surname
Daňkov	otcov
Daňková	chyžná	name=surname
Daňov	otcov
Daňová	chyžná	name=surname
Daška	žena
Deacon	chlap+ovia	name=first,surname
Deana	žena	name=first
Deb	lady	name=first
Debbie	lady	name=first
Debnár	chlap+ovia	name=surname
Debnárov	otcov
Debnárová	chyžná	name=surname
Deborah	lady	name=first
Debra	žena	name=first
Debraď	dlaň+singular	name=place
Debrecín	dub+gen-u+singular	name=place
Dechtice	nožnice	name=place
Dechtáre	Tesáre	name=place
Decker	chlap+ovia	name=surname
Deckerová	chyžná	name=surname
Dedačov	dub+singular	name=place
Dedinka	žena+singular	name=place
Dedinky	noviny	name=place
Dedoles	dub+gen-u+singular	name=other
Dee	kuli	name=surname
Dee	lady	name=first
Deep	chlap+ovia	name=surname
Deja	hrdina	name=surname
Dejdar	chlap+ovia	name=surname
Dejov	otcov
Dejová	chyžná	name=surname
Dekýš	chlap+ovia	name=surname
Dekýš	stroj+singular	name=place
Dekýšov	otcov
Dekýšová	chyžná	name=surname
Delaney	chlap+ovia	name=surname
Delaney	lady	name=first
Delano	dedo	name=first
Delava	žena+singular	name=place
Delfador	chlap
Delfadorov	otcov
Delfadorová	chyžná
Delfino	dedo	name=first
Delfy	noviny
Delgado	dedo	name=surname
Delgadová	chyžná	name=surname
Delhi	menu	name=place
Della	žena	name=first
Delle	kuli	name=surname
Delle	lady	name=first
Delphine	lady	name=first
Dema	žena	name=first
Demandice	nožnice	name=place
Demeterov	otcov
Demetrov	otcov
Demetrová	chyžná	name=surname
Demi	lady	name=first
Demitra	hrdina	name=surname
Demitrov	otcov
Demitrová	chyžná	name=surname
Demjata	žena+singular	name=place
Demkovská	chyžná	name=place
Deml	chlap+ovia	name=surname
Demlová	chyžná	name=surname
Demostenes	chlap+classical+ovia
Demostenesov	otcov
Demostenov	otcov
Demostenová	chyžná
Dempsey	chlap+ovia	name=first,surname
Dempseyová	chyžná	name=surname
Demänová	chyžná	name=place
Denis	chlap+ovia	name=first
Denisa	žena+singular	name=first
Denisin	matkin
Denisov	otcov
Denisová	chyžná
Dennisov	otcov
Dennisová	chyžná
Denzel	chlap+ovia	name=first
Deo	dedo	name=surname
Derek	chlap+ovia	name=first
Derekov	otcov
Derrick	chlap+ovia	name=first
Deschamps	chlap+ovia	name=surname
Desmond	chlap+ovia	name=first,surname
Destiny	lady	name=first
Detrík	dub+singular	name=place
Detva	žena+singular	name=place
Deutsch	chlap+ovia	name=surname
Devečka	hrdina	name=surname
Devečkov	otcov
Devečková	chyžná	name=surname
Devičany	Piešťany	name=place
Devičie	vysvedčenie+singular	name=place
Devon	chlap+ovia	name=first
Devátá	chyžná	name=surname
Devátý	hlavný	name=surname
Dewey	chlap+ovia	name=first
Dex	chlap+ovia	name=first
Dexterov	otcov
Dexterová	chyžná
Dezider	chlap+ovia	name=first
Deziderov	otcov
Deziderová	chyžná
Deák	chlap+ovia	name=surname
Deákov	otcov
Deáková	chyžná	name=surname
Dešná	chyžná	name=place
Dežerice	nožnice	name=place
Dežov	otcov
Dežová	chyžná
Dháka	žena+singular	name=place
Diakovce	nožnice+gen-ie	name=place
Diaková	chyžná	name=place
Diamond	lady	name=first
Diamín	dub+gen-u+singular
Dianin	matkin
Dianne	lady	name=first
Dias	chlap+ovia	name=surname
Diaz	chlap+ovia	name=surname
Diazová	chyžná	name=surname
Dickens	chlap+ovia	name=surname
Dickie	kuli	name=first,surname
Dickinson	chlap+ovia	name=surname
Dickinsonová	chyžná	name=surname
Dickov	otcov
Dicková	chyžná
Didi	kuli	name=surname
Didier	chlap+ovia	name=surname
Didka	žena+singular	name=place
Diegov	otcov
Diegová	chyžná
Diel	dub+loc-i+singular	name=place
Dienstbier	chlap+ovia	name=surname
Dienstbierová	chyžná	name=surname
Dieter	chlap+ovia	name=first
Dietrichov	otcov
Dietrichová	chyžná
Dijon	dub+gen-u+singular
Dili	menu	name=place
Dillon	chlap+ovia	name=first,surname
Dillonová	chyžná	name=surname
Dimitri	kuli	name=first
Dimitrijov	otcov
Dimitrijová	chyžná
Dimitrov	chlap+ovia	name=surname
Dimitrovka	žena
Din	chlap+ovia	name=surname
Dina	žena	name=first
Dinah	lady	name=first
Dinas	dub+gen-u+singular
Dinka	žena
Dino	dedo	name=first
Diogenes	chlap+classical+ovia
Diogenesov	otcov
Diogenov	otcov
Diogenová	chyžná
Dion	chlap+ovia	name=first
Dionýz	chlap+ovia	name=first
Dionýzov	otcov
Dionýzová	chyžná
Dioptra	žena+singular
Dioskurovia	funkcia+singular
Diov	otcov
Diová	chyžná
Dirk	chlap+ovia	name=first
Dita	žena+singular
Diva	žena+singular	name=place
Diver	chlap+ovia	name=surname
Diviacka	žena
Diviaky	Vajnory	name=place
Divina	žena+singular	name=place
Divinka	žena+singular	name=place
Diviš	chlap+ovia	name=surname
Divišov	otcov
Divišová	chyžná	name=surname
Divácká	chyžná	name=surname
Divácký	hlavný	name=surname
Divín	dub+singular	name=place
Divíšek	chlap+drop+ovia	name=surname
Divíšková	chyžná	name=surname
Dixie	lady	name=first
Dixon	chlap+ovia	name=first,surname
Dixonová	chyžná	name=surname
Djakarta	žena+singular
Dlhoňa	ulica+gen-í+singular	name=place
Dlhá	chyžná	name=place
Dlhé	cestovné	name=place
Dlouhá	chyžná	name=surname
Dlouhý	hlavný	name=surname
Dlžín	dub+singular	name=place
Dmitrijov	otcov
Dmitrijová	chyžná
Dobeš	chlap+ovia	name=surname
Dobešová	chyžná	name=surname
Dobogov	dub+singular	name=place
Dobrianky	noviny	name=place
Dobrohošť	dlaň+singular	name=place
Dobromila	žena+singular	name=first
Dobromilin	matkin
Dobroslav	chlap+ovia	name=first
Dobroslava	žena+singular	name=first,place
Dobroslavin	matkin
Dobroslavov	otcov
Dobroslavová	chyžná
Dobrovská	chyžná	name=surname
Dobrovský	hlavný	name=surname
Dobroč	dlaň+singular	name=place
Dobročná	chyžná	name=place
Dobruška	žena
Dobrá	chyžná	name=place
Dobšinská	chyžná	name=surname
Dobšinský	hlavný	name=surname
Dock	chlap+ovia	name=first
Doctor	chlap+ovia	name=first,surname
Dodov	otcov
Dodová	chyžná
Doe	kuli	name=surname
Doeová	chyžná	name=surname
Dohňany	Piešťany	name=place
Dojč	stroj+singular	name=place
Dokoupil	chlap+ovia	name=surname
Dokoupilová	chyžná	name=surname
Dolan	chlap+ovia	name=surname
Dolanová	chyžná	name=surname
Dolanská	chyžná	name=surname
Dolanský	hlavný	name=surname
Dolejš	chlap+ovia	name=surname
Dolejšová	chyžná	name=surname
Dolejší	krajčí	name=surname
Doleček	chlap+drop+ovia	name=surname
Dolečková	chyžná	name=surname
Doležal	chlap+ovia	name=surname
Doležalov	otcov
Doležalová	chyžná	name=surname
Doležel	chlap+ovia	name=surname
Doleželová	chyžná	name=surname
Dolina	žena+singular	name=place
Dolinka	žena+singular	name=place
Dolinky	noviny	name=place
Doll	chlap+ovia	name=first
Dolnorakúšan	chlap+ia
Dolnorakúšanka	žena
Dolnorakúšanov	otcov
Dolnorakúšanová	chyžná
Dolnosúčan	chlap+ia
Dolnosúčanka	žena
Dolnosúčanov	otcov
Dolnosúčanová	chyžná
Dolínek	chlap+drop+ovia	name=surname
Domadice	nožnice	name=place
Domaniža	ulica+gen-í+singular	name=place
Domaníky	Vajnory	name=place
Domaňovce	nožnice+gen-ie	name=place
Domaša	ulica+gen-í+singular	name=place
Domenico	dedo	name=first
Domica	ulica+singular
Domingo	dedo	name=first,surname
Dominic	chlap+ovia	name=first
Dominik	chlap+ovia	name=first
Dominika	žena	name=first
Dominikin	matkin
Dominikov	otcov
Dominiková	chyžná
Dominikánčanov	otcov
Dominikánčanová	chyžná
Dominique	lady	name=first
Domovo	mesto+singular
Donaldov	otcov
Donaldová	chyžná
Donaldson	chlap+ovia	name=surname
Donaldsonová	chyžná	name=surname
Donnie	lady	name=first
Donovan	chlap+ovia	name=first,surname
Donovanová	chyžná	name=surname
Donát	chlap
Donátov	otcov
Donátová	chyžná
Dopita	hrdina	name=surname
Dopitová	chyžná	name=surname
Dora	hrdina	name=surname
Dora	žena+singular	name=place
Doreen	lady	name=first
Dorian	chlap+ovia	name=first
Doriana	žena	name=first
Dorica	ulica+singular
Dorin	chlap
Dorinov	otcov
Dorinová	chyžná
Doris	lady	name=first
Dorka	hrdina	name=surname
Dorka	žena
Dorko	dedo	name=surname
Dorkov	otcov
Dorková	chyžná	name=surname
Dorot	chlap+ovia	name=surname
Dorota	hrdina	name=surname
Dorota	žena	name=first
Dorothea	idea	name=first
Dorothy	lady	name=first
Dorotin	chlap
Dorotin	matkin
Dorotinov	otcov
Dorotinová	chyžná
Dorotka	žena
Dorotov	otcov
Dorotová	chyžná	name=surname
Dorov	otcov
Dorová	chyžná	name=surname
Dort	chlap+ovia	name=surname
Dortmund	dub+gen-u+singular	name=place
Dortová	chyžná	name=surname
Dostojevská	chyžná	name=surname
Dostálek	chlap+drop+ovia	name=surname
Dostálková	chyžná	name=surname
Dostálová	chyžná	name=surname
Dot	lady	name=first
Douala	žena+singular	name=place
Doubek	chlap+drop+ovia	name=surname
Doubková	chyžná	name=surname
Doubrava	hrdina	name=surname
Doubravová	chyžná	name=surname
Doug	chlap+ovia	name=first
Douglasov	otcov
Douglasová	chyžná
Doušek	chlap+drop+ovia	name=surname
Dovalov	otcov
Dovalovo	mesto+singular	name=place
Dovalová	chyžná
Dove	lady	name=first
Dow	chlap+ovia	name=first
Downey	chlap+ovia	name=surname
Downing	chlap+ovia	name=surname
Downs	chlap+ovia	name=surname
Doyle	kuli	name=first,surname
Doyleová	chyžná	name=surname
Dočekal	chlap+ovia	name=surname
Dočekalová	chyžná	name=surname
Dočolomanská	chyžná	name=surname
Dočolomanský	hlavný	name=surname
Doľany	Piešťany	name=place
Došek	chlap+drop+ovia	name=surname
Došková	chyžná	name=surname
Dracov	otcov
Dracová	chyžná
Draculov	otcov
Draculová	chyžná	name=surname
Draghi	kuli	name=surname
Drago	dedo	name=first
Dragon	chlap+ovia	name=surname
Dragoun	chlap+ovia	name=surname
Dragounová	chyžná	name=surname
Drahomír	chlap+ovia	name=first
Drahomíra	žena	name=first
Drahomírin	matkin
Drahomírov	otcov
Drahomírová	chyžná
Drahoslav	chlap+ovia	name=first
Drahoslava	žena+singular	name=first
Drahoslavin	matkin
Drahoslavov	otcov
Drahoslavová	chyžná
Drahotín	dub+singular
Drahovce	nožnice+gen-ie	name=place
Drahoš	chlap	name=surname
Drahošanka	žena+singular	name=place
Drahošov	otcov
Drahošovo	mesto+singular
Drahošová	chyžná	name=surname
Drahuša	ulica+gen-í+singular
Drahňov	dub+singular	name=place
Drajna	hrdina	name=surname
Drajnov	otcov
Drajnová	chyžná	name=surname
Draka	známa	name=surname
Drake	kuli	name=first,surname
Dravce	nožnice+gen-ie	name=place
Drač	chlap
Dračov	otcov
Dračová	chyžná
Dražice	nožnice	name=place
Dražkovce	nožnice+gen-ie	name=place
Dražovce	nožnice+gen-ie	name=place
Dresden	dub+gen-u+singular	name=place
Drew	chlap+ovia	name=first
Drexler	chlap+ovia	name=surname
Drexlerová	chyžná	name=surname
Drienica	ulica+singular	name=place
Drienov	dub+singular	name=place
Drienov	otcov
Drienovec	stroj+drop+singular	name=place
Drienovo	mesto+singular	name=place
Drienová	chyžná
Drienové	cestovné	name=place
Drienčany	Piešťany	name=place
Drietoma	žena+singular	name=place
Driečna	žena+singular	name=place
Drieňovo	mesto+singular
Drnava	žena+singular	name=place
Droba	žena+singular
Drobek	chlap+drop+ovia	name=surname
Drobeček	chlap+drop+ovia	name=surname
Drobečková	chyžná	name=surname
Drobná	chyžná	name=surname
Drobný	hlavný	name=surname
Droppa	hrdina	name=surname
Droppov	otcov
Droppová	chyžná	name=surname
Drotár	chlap+ovia	name=surname
Drotárov	otcov
Drotárová	chyžná	name=surname
Drtina	hrdina	name=surname
Drtinová	chyžná	name=surname
Družinin	chlap
Družininov	otcov
Družininová	chyžná
Družstevná	chyžná	name=place
Drábek	chlap+drop+ovia	name=surname
Drábková	chyžná	name=surname
Drábsko	mesto+singular	name=place
Drápal	chlap+ovia	name=surname
Drápalová	chyžná	name=surname
Drážovce	nožnice+gen-ie	name=place
Drňa	ulica+gen-í+singular	name=place
Drženice	nožnice	name=place
Držkovce	nožnice+gen-ie	name=place
Duana	známa	name=surname
Duane	kuli	name=first,surname
Dubai	menu	name=place
Dubajčan	chlap+ia
Dubajčanka	žena
Dubajčanov	otcov
Dubajčanová	chyžná
Dubec	stroj+drop+singular
Duben	chlap+ovia	name=surname
Dubia	funkcia+singular
Dubica	ulica+singular
Dubie	vysvedčenie+singular	name=place
Dubinin	chlap
Dubininov	otcov
Dubininová	chyžná
Dubinné	cestovné	name=place
Dubková	chyžná	name=place
Dublinčan	chlap+ia
Dublinčanka	žena
Dublinčanov	otcov
Dublinčanová	chyžná
Dubnička	hrdina	name=surname
Dubnička	žena+singular	name=place
Dubničkov	otcov
Dubničková	chyžná	name=surname
Dubno	mesto+singular	name=place
Dubnová	chyžná	name=surname
Dubník	dub+singular	name=place
Dubodiel	dub+loc-i+singular	name=place
Dubois	chlap+ovia	name=surname
Duboisová	chyžná	name=surname
Dubovany	Piešťany	name=place
Dubovce	nožnice+gen-ie	name=place
Dubovec	stroj+drop+singular	name=place
Dubovica	ulica+singular	name=place
Dubovská	chyžná	name=surname
Dubovský	hlavný	name=surname
Dubová	chyžná	name=place
Dubové	cestovné	name=place
Dubrovník	dub+singular	name=place
Dubrovníčan	chlap+ia
Dubrovníčanka	žena
Dubrovníčanov	otcov
Dubrovníčanová	chyžná
Dubská	chyžná	name=surname
Dubský	hlavný	name=surname
Dubčekov	otcov
Dubčeková	chyžná	name=surname
Duchcova	žena+singular
Duchenec	stroj+drop+singular	name=place
Duchoň	chlap
Duchoňov	otcov
Duchoňová	chyžná
Ducháček	chlap+drop+ovia	name=surname
Ducháčková	chyžná	name=surname
Ducové	cestovné	name=place
Dudek	chlap+drop+ovia	name=surname
Dudeková	chyžná	name=surname
Dudik	chlap+ovia	name=surname
Dudikov	otcov
Dudiková	chyžná	name=surname
Dudka	hrdina	name=surname
Dudko	dedo	name=surname
Dudkov	otcov
Dudkovo	mesto+singular
Dudková	chyžná	name=surname
Dudley	chlap+ovia	name=first,surname
Dudo	dedo	name=surname
Dudok	chlap+drop+ovia	name=surname
Dudoková	chyžná	name=surname
Dudov	otcov
Dudová	chyžná	name=surname
Dudváh	dub+gen-u+singular
Dudy	kuli	name=surname
Dudák	chlap+ovia	name=surname
Dudáš	chlap+ovia	name=surname
Dudášov	otcov
Dudášová	chyžná	name=surname
Dudík	chlap+ovia	name=surname
Dudíkov	otcov
Dudíková	chyžná	name=surname
Dufek	chlap+drop+ovia	name=surname
Duff	chlap+ovia	name=first,surname
Duffová	chyžná	name=surname
Duffy	kuli	name=surname
Duffyová	chyžná	name=surname
Dufková	chyžná	name=surname
Duka	hrdina	name=surname
Duka	známa	name=surname
Duke	kuli	name=first,surname
Dukla	žena+singular
Dukovce	nožnice+gen-ie	name=place
Dula	hrdina	name=surname
Dulice	nožnice	name=place
Dulla	hrdina	name=surname
Dullov	otcov
Dullová	chyžná	name=surname
Dulov	dub+singular	name=place
Dulov	otcov
Dulovce	nožnice+gen-ie	name=place
Dulovo	mesto+singular	name=place
Dulová	chyžná	name=surname
Dumas	chlap+ovia	name=surname
Dunajov	dub+singular	name=place
Duncan	chlap+ovia	name=first,surname
Duncanová	chyžná	name=surname
Dundee	menu	name=place
Dunn	chlap+ovia	name=surname
Dunna	známa	name=surname
Dunne	kuli	name=surname
Dunneová	chyžná	name=surname
Dunnová	chyžná	name=surname
Duplín	dub+singular	name=place
Dupont	chlap+ovia	name=surname
Dupontová	chyžná	name=surname
Dupák	chlap
Dupákov	otcov
Dupáková	chyžná
Duran	chlap+ovia	name=surname
Durdík	chlap+ovia	name=surname
Durdíkov	otcov
Durdíková	chyžná	name=surname
Durínsko	mesto+singular
Dusilová	chyžná	name=surname
Duska	hrdina	name=surname
Dusko	dedo	name=surname
Duskov	otcov
Dusková	chyžná	name=surname
Dustin	chlap+ovia	name=first
Dusty	kuli	name=first
Dusík	chlap+ovia	name=surname
Dusíkov	otcov
Dusíková	chyžná	name=surname
Dutka	hrdina	name=surname
Dutka	žena
Dutko	dedo	name=surname
Dutkov	otcov
Dutková	chyžná	name=surname
Duval	chlap+ovia	name=surname
Duvalová	chyžná	name=surname
Duľov	dub+singular	name=place
Dušana	žena+singular
Dušanbe	menu	name=place
Dušanov	otcov
Dušanová	chyžná
Dušek	chlap+drop+ovia	name=surname
Dušeková	chyžná	name=surname
Dušička	hrdina	name=surname
Dušičkov	otcov
Dušičková	chyžná	name=surname
Duška	hrdina	name=surname
Duško	dedo	name=surname
Duškov	otcov
Dušková	chyžná	name=surname
Dušová	chyžná	name=surname
Dvonč	chlap+ovia	name=surname
Dvončov	otcov
Dvončová	chyžná	name=surname
Dvorany	Piešťany	name=place
Dvorec	stroj+drop+singular	name=place
Dvorianky	noviny	name=place
Dvorská	chyžná	name=surname
Dvorský	hlavný	name=surname
Dvory	preteky	name=place
Dvouletá	chyžná	name=surname
Dvouletý	hlavný	name=surname
Dvořákov	otcov
Dwayne	kuli	name=first
Dwight	chlap+ovia	name=first
Dyk	chlap+ovia	name=surname
Dyková	chyžná	name=surname
Dylanov	otcov
Dylanová	chyžná
Dynamitka	žena
Dyčka	žena+singular	name=place
Dzurindov	otcov
Dzurindová	chyžná	name=surname
Dzurjanin	chlap+ovia	name=surname
Dzurjaninov	otcov
Dzurjaninová	chyžná	name=surname
DÚ	abbreviation
Dálovce	nožnice+gen-ie	name=place
Dánov	otcov
Dánová	chyžná	name=surname
Dáriov	otcov
Dáriová	chyžná
Dávid	chlap+ovia	name=first,surname
Dávidov	otcov
Dávidová	chyžná	name=surname
Dáša	ulica+gen-í	name=first
Dášin	matkin
Dór	dub+loc-i+singular
Dúbrava	žena+singular	name=place
Dúbravica	ulica+singular	name=place
Dúbravy	noviny	name=place
Dúška	hrdina	name=surname
Dúškov	otcov
Dúšková	chyžná	name=surname
Dúžava	žena+singular	name=place
Děčín	dub+singular	name=place
Džbánek	chlap+drop+ovia	name=surname
Džibuti	menu	name=place
Džibutsko	mesto+singular	name=place
Džibutčanov	otcov
Džibutčanová	chyžná
Džingischán	chlap
Džingischánov	otcov
Džingischánová	chyžná
EBRD	abbreviation
EC	abbreviation
ECU	abbreviation
EDIL	abbreviation
EEG	abbreviation
EISA	abbreviation
EKG	abbreviation
EMG	abbreviation
EMI	abbreviation
EMS	abbreviation
EMÚ	abbreviation
EN	abbreviation
ENR	abbreviation
ENT	abbreviation
ENW	abbreviation
ENX	abbreviation
EPA	abbreviation
EPM	abbreviation
EPROM	abbreviation
ESP	abbreviation
ESTA	abbreviation
ETA	abbreviation
ETU	abbreviation
EU	abbreviation
Ean	chlap+ovia	name=first
Earle	kuli	name=first,surname
Early	kuli	name=first,surname
Eastbourne	menu	name=place
Easter	lady	name=first
Easton	chlap+ovia	name=first
Eaton	chlap+ovia	name=surname
Eatonová	chyžná	name=surname
Eba	hrdina	name=first
Eberle	kuli	name=surname
Ebert	chlap+ovia	name=first,surname
Ebertová	chyžná	name=surname
Eco	dedo	name=surname
Edda	žena+singular
Eder	chlap+ovia	name=first
Ederov	otcov
Edgarov	otcov
Edgarová	chyžná
Edie	lady	name=first
Edisonov	otcov
Edisonová	chyžná	name=surname
Edit	lady	name=first
Editin	matkin
Edmondov	otcov
Edmondová	chyžná
Edmonton	dub+gen-u+singular	name=place
Edmund	chlap+ovia	name=first
Edmundov	otcov
Edmundová	chyžná
Edna	žena	name=first
Edov	otcov
Edová	chyžná
Edu	atašé	name=first
Eduard	chlap+ovia	name=first
Eduardo	dedo	name=first
Eduardov	otcov
Eduardová	chyžná
Edvard	chlap+ovia	name=first
Edwardov	otcov
Edwardová	chyžná
Edwards	chlap+ovia	name=surname
Edwardsová	chyžná	name=surname
Edwina	žena	name=first
Edwinov	otcov
Edwinová	chyžná
Efate	menu	name=place
Efez	dub+gen-u+singular
Effie	lady	name=first
Egan	chlap+ovia	name=surname
Eganová	chyžná	name=surname
Egger	chlap+ovia	name=surname
Egon	chlap	name=first
Egonov	otcov
Egonová	chyžná
Egreš	stroj+singular	name=place
Egypťanka	žena
Egypťanov	otcov
Egypťanová	chyžná
Egídiov	otcov
Egídiová	chyžná
Eichler	chlap+ovia	name=surname
Eichlerová	chyžná	name=surname
Eichmann	chlap+ovia	name=surname
Eiffelovka	žena
Eileen	lady	name=first
Einar	chlap+ovia	name=first
Eindhoven	dub+gen-u+singular	name=place
Einsteinov	otcov
Einsteinová	chyžná	name=surname
Eirunepé	menu	name=place
Eisenach	dub+gen-u+singular
Eisenhowerov	otcov
Eisenhowerová	chyžná
Ekvádorčan	chlap+ia
Ekvádorčanka	žena
Ekvádorčanov	otcov
Ekvádorčanová	chyžná
Ela	žena	name=first
Elaine	lady	name=first
Elastik	dub+gen-u+singular
Elba	žena	name=first
Elbrus	dub+gen-u+singular
Elder	chlap+ovia	name=first
Eleanor	lady	name=first
Elena	žena+singular	name=first
Elenin	matkin
Elenka	žena
Eleonora	žena	name=first
Eleonóra	žena	name=first
Eleonórin	matkin
Eli	lady	name=first
Elia	funkcia	name=first
Elias	chlap+ovia	name=first
Elie	kuli	name=first
Elijah	chlap+ovia	name=first
Elin	matkin
Elinor	lady	name=first
Eliot	chlap+ovia	name=first
Elis	chlap+ovia	name=first,surname
Elisa	žena	name=first
Elise	lady	name=first
Elisin	matkin
Eliza	žena+singular	name=first
Elizin	matkin
Eliáš	chlap+ovia	name=first
Eliášov	otcov
Eliášovce	nožnice+gen-ie	name=place
Eliášová	chyžná
Eliška	žena	name=first
Eliškin	matkin
Ella	žena	name=first
Elle	lady	name=first
Ellie	lady	name=first
Ellin	matkin
Elliot	chlap+ovia	name=first,surname
Elliotová	chyžná	name=surname
Elliott	chlap+ovia	name=first,surname
Elliottová	chyžná	name=surname
Ellis	chlap+ovia	name=first,surname
Ellison	chlap+ovia	name=first,surname
Ellisonová	chyžná	name=surname
Ellisová	chyžná	name=surname
Elly	lady	name=first
Elo	dedo	name=surname
Elon	chlap+ovia	name=first
Elsa	žena	name=first
Else	lady	name=first
Elsie	lady	name=first
Elton	chlap+ovia	name=first
Elvisov	otcov
Elvisová	chyžná
Elvíra	žena	name=first
Elvírin	matkin
Ema	žena	name=first
Eman	chlap
Emanov	otcov
Emanová	chyžná
Emanuel	chlap+ovia	name=first
Emanuelov	otcov
Emanuelová	chyžná
Emerald	lady	name=first
Emersonov	otcov
Emersonová	chyžná	name=surname
Emil	chlap+ovia	name=first
Emilia	funkcia	name=first
Emilie	lady	name=first
Emiliin	matkin
Emiliov	otcov
Emiliová	chyžná
Emilián	chlap
Emiliánov	otcov
Emiliánová	chyžná
Emilov	otcov
Emilová	chyžná
Emin	dub+loc-i+singular
Emin	matkin
Emmanuelov	otcov
Emmanuelová	chyžná
Emmett	chlap+ovia	name=first
Emmin	matkin
Emmy	lady	name=first
Emo	dedo	name=surname
Emíliin	matkin
Ena	žena	name=first
Enderbury	menu	name=place
Eneas	chlap+ovia
Eneasov	otcov
Eneasová	chyžná
Eneida	žena+singular
Engel	chlap+ovia	name=surname
Engelová	chyžná	name=surname
Engels	chlap+ovia	name=surname
English	chlap+ovia	name=surname
Enid	lady	name=first
Enikő	lady	name=first
Enna	žena	name=first
Ennin	matkin
Ennio	dedo	name=first
Enrico	dedo	name=first
Enrique	kuli	name=first
Enterprise	menu	name=place
Enzov	otcov
Enzová	chyžná
Epikur	chlap
Epikurov	otcov
Epikurová	chyžná
Erasmov	otcov
Erasmová	chyžná
Erbanová	chyžná	name=surname
Erben	chlap+ovia	name=surname
Erbenová	chyžná	name=surname
Erdoganov	otcov
Erdoganová	chyžná	name=surname
Erg	dub+gen-u+singular
Erica	ulica+gen-í	name=first
Erichov	otcov
Erichová	chyžná
Erickson	chlap+ovia	name=surname
Ericov	otcov
Ericová	chyžná
Ericsson	chlap+ovia	name=surname
Erie	lady	name=first
Erik	chlap+ovia	name=first
Erika	žena	name=first
Erikin	matkin
Erikov	otcov
Eriková	chyžná
Eriksson	chlap+ovia	name=surname
Erin	lady	name=first
Eritrejčanov	otcov
Eritrejčanová	chyžná
Erna	žena+singular
Ernest	chlap+ovia+mi	name=first
Ernestov	otcov
Ernestová	chyžná
Ernestína	žena+singular
Ernie	kuli	name=first
Ernst	chlap+ovia	name=first,surname
Ernstová	chyžná	name=surname
Eros	chlap
Erosov	otcov
Erosová	chyžná
Ervín	chlap+ovia	name=first
Ervínov	otcov
Ervínová	chyžná
Erwin	chlap+ovia	name=first
Erýnia	funkcia+singular
Esano	dedo
Esanov	otcov
Esanová	chyžná
Escobar	chlap+ovia	name=surname
Eser	chlap
Eserov	otcov
Eserová	chyžná
Eskimákov	otcov
Eskimáková	chyžná
Eskimáčka	žena
Esmeralda	žena	name=first
Esperanza	žena	name=first
Espoo	rádio+singular	name=place
Esposito	dedo	name=surname
Essen	dub+gen-u+singular	name=place
Essex	chlap+ovia	name=first
Esta	žena	name=first
Estebanov	otcov
Estebanová	chyžná
Estelle	lady	name=first
Estera	žena+singular	name=first
Esterin	matkin
Esther	lady	name=first
Estóncov	otcov
Estóncová	chyžná
Estónka	žena
Eswatini	menu	name=place
Eta	žena	name=first
Etela	žena+singular	name=first
Etelin	matkin
Etelka	žena
Eternetová	chyžná
Ethan	chlap+ovia	name=first
Ethel	lady	name=first
Etiópčan	chlap+ia
Etiópčanka	žena
Etiópčanov	otcov
Etiópčanová	chyžná
Etna	žena+singular	name=first
Etreho	mesto+singular	name=place
Etrusk	chlap+ovia
Etruskov	otcov
Etrusková	chyžná
Eucla	žena+singular	name=place
Eugen	chlap+ovia	name=first
Eugene	kuli	name=first
Eugenie	lady	name=first
Eugenov	otcov
Eugenová	chyžná
Eugénia	funkcia+singular	name=first
Eugéniin	matkin
Euklides	chlap+classical+ovia
Euklidesov	otcov
Euklidov	otcov
Euklidová	chyžná
Eulália	funkcia	name=first
Euláliin	matkin
Eumenidy	noviny
Eunika	žena	name=first
Eunikin	matkin
Euripides	chlap+classical+ovia
Euripidesov	otcov
Euripidov	otcov
Euripidová	chyžná
Európanov	otcov
Európanová	chyžná
Evald	chlap+ovia	name=first
Evan	chlap+ovia	name=first
Evangelia	funkcia	name=first
Evangelista	žena	name=first
Evans	chlap+ovia	name=first,surname
Evansová	chyžná	name=surname
Evelyn	lady	name=first
Ever	lady	name=first
Everett	chlap+ovia	name=first,surname
Evi	lady	name=first
Evin	dub+gen-u+singular
Evin	matkin
Evka	žena	name=first
Evkin	matkin
Ewa	žena	name=first
Ewing	chlap+ovia	name=first,surname
Ewingová	chyžná	name=surname
Ezechiel	chlap+ovia
Ezechielov	otcov
Ezechielová	chyžná
Ezop	chlap
Ezopov	otcov
Ezopová	chyžná
Ezra	hrdina	name=first
FA	abbreviation
FCI	abbreviation
FDD	abbreviation
FDP	abbreviation
FEA	abbreviation
FEI	abbreviation
FEM	abbreviation
FF	abbreviation
FFF	abbreviation
FFP	abbreviation
FFUK	abbreviation
FIA	abbreviation
FIM	abbreviation
FIP	abbreviation
FIS	abbreviation
FK	abbreviation
FKM	abbreviation
FM	abbreviation
FN	abbreviation
FNM	abbreviation
FNP	abbreviation
FNPY	abbreviation
FNY	abbreviation
FO	abbreviation
FP	abbreviation
FRF	abbreviation
FS	abbreviation
FZ	abbreviation
FZKI	abbreviation
Fabia	funkcia	name=first
Fabianov	otcov
Fabianová	chyžná	name=surname
Fabiov	otcov
Fabiová	chyžná
Fabián	chlap	name=surname
Fabiánov	otcov
Fabiánová	chyžná	name=surname
Fabrizio	dedo	name=first
Fabuš	chlap+ovia	name=surname
Fabušov	otcov
Fabušová	chyžná	name=surname
Faerčan	chlap+ia
Faerčanka	žena
Faerčanov	otcov
Faerčanová	chyžná
Fairy	lady	name=first
Fait	chlap+ovia	name=surname
Faith	lady	name=first
Faitová	chyžná	name=surname
Fajnor	chlap+ovia	name=surname
Fajnorov	otcov
Fajnorová	chyžná	name=surname
Fajt	chlap+ovia	name=surname
Fajtov	dub+singular	name=place
Fajtová	chyžná	name=surname
Fakaofo	mesto+singular	name=place
Falcona	známa	name=surname
Falcone	kuli	name=surname
Falk	chlap+ovia	name=first,surname
Falklandy	noviny	name=place
Falklanďan	chlap+ovia
Falklanďanka	žena
Falklanďanov	otcov
Falklanďanová	chyžná
Falková	chyžná	name=surname
Falkušovce	nožnice+gen-ie	name=place
Fall	chlap+ovia	name=surname
Fallon	chlap+ovia	name=surname
Fallon	lady	name=first
Fallonová	chyžná	name=surname
Faltýnek	chlap+drop+ovia	name=surname
Faltýnková	chyžná	name=surname
Famagusta	žena+singular	name=place
Fanny	lady	name=first
Fančová	chyžná	name=place
Farah	chlap+ovia	name=surname
Farah	lady	name=first
Fargo	mesto+singular	name=place
Farina	žena+singular
Farkas	chlap+ovia	name=surname
Farkasov	otcov
Farkasová	chyžná	name=surname
Farkašov	otcov
Farkašovská	chyžná	name=surname
Farkašovský	hlavný	name=surname
Farkašová	chyžná	name=surname
Farmer	chlap+ovia	name=surname
Farmerová	chyžná	name=surname
Farná	chyžná	name=place
Farrellov	otcov
Farrellová	chyžná	name=surname
Fate	kuli	name=first
Fatima	žena	name=first
Faust	chlap+ovia	name=surname
Fausto	dedo	name=first
Faustová	chyžná	name=surname
Fay	chlap+ovia	name=surname
Fay	lady	name=first
Faye	lady	name=first
Fačkov	dub+singular	name=place
Fašiang	chlap+ovia	name=surname
Fašiangov	otcov
Fašiangová	chyžná	name=surname
Fed	chlap+ovia	name=first
Federerov	otcov
Federerová	chyžná	name=surname
Federica	ulica+gen-í	name=first
Federico	dedo	name=first,surname
Fedor	chlap+ovia	name=first,surname
Fedorov	otcov
Fedorová	chyžná	name=surname
Fee	kuli	name=surname
Fejfar	chlap+ovia	name=surname
Fejfarová	chyžná	name=surname
Fejk	chlap+ovia	name=surname
Fejséš	stroj+singular	name=place
Fekete	kuli	name=surname
Feketeová	chyžná	name=surname
Fekišovce	nožnice+gen-ie	name=place
Feldek	chlap+drop+ovia	name=surname
Feldeková	chyžná	name=surname
Felder	chlap+ovia	name=surname
Feldkov	otcov
Feldková	chyžná	name=surname
Felice	lady	name=first
Felicie	lady	name=first
Feliciin	matkin
Felicity	lady	name=first
Felipe	kuli	name=first
Felixov	otcov
Felixová	chyžná
Felt	chlap+ovia	name=surname
Feltová	chyžná	name=surname
Fencl	chlap+ovia	name=surname
Fenclová	chyžná	name=surname
Feničan	chlap+ia
Feničanka	žena
Feničanov	otcov
Feničanová	chyžná
Fenícia	funkcia+singular
Ferda	hrdina	name=surname
Ferdinand	chlap+ovia	name=first
Ferdinandov	otcov
Ferdinandová	chyžná
Ferencov	otcov
Ferencová	chyžná	name=surname
Ferguson	chlap+ovia	name=surname
Fergusonová	chyžná	name=surname
Feri	kuli	name=surname
Feriová	chyžná	name=surname
Ferko	dedo	name=first
Ferkov	otcov
Ferkova	žena+singular
Ferková	chyžná
Fernanda	žena	name=first
Fernandez	chlap+ovia	name=surname
Fernandezová	chyžná	name=surname
Fernandov	otcov
Fernandová	chyžná
Fernández	chlap+ovia	name=surname
Fernándezová	chyžná	name=surname
Ferov	otcov
Ferová	chyžná
Ferrara	žena+singular
Ferrata	hrdina	name=surname
Ferrer	chlap+ovia	name=surname
Ferrera	hrdina	name=surname
Ferrerová	chyžná	name=surname
Fiala	hrdina	name=surname
Fialov	otcov
Fialová	chyžná	name=surname
Fiačice	nožnice	name=place
Ficov	otcov
Ficová	chyžná	name=surname
Fidel	chlap+ovia	name=first
Fidela	žena	name=first
Fidél	chlap+ia
Fidélov	otcov
Fidélová	chyžná
Fidžijčan	chlap+ia
Fidžijčanka	žena
Fidžijčanov	otcov
Fidžijčanová	chyžná
Fiedler	chlap+ovia	name=surname
Fiedlerová	chyžná	name=surname
Field	chlap+ovia	name=surname
Fieldová	chyžná	name=surname
Fields	chlap+ovia	name=surname
Fieldsová	chyžná	name=surname
Fiera	žena+singular
Figa	žena+singular	name=place
Figeľov	otcov
Figeľová	chyžná
Figura	hrdina	name=surname
Fijaš	stroj+singular	name=place
Fila	hrdina	name=surname
Filadejfijčan	chlap+ia
Filadejfijčanka	žena
Filadejfijčanov	otcov
Filadejfijčanová	chyžná
Filc	chlap+ovia	name=surname
Filcov	otcov
Filcová	chyžná	name=surname
Filice	nožnice	name=place
Filier	dub+loc-i+singular	name=place
Filipek	chlap+drop+ovia	name=surname
Filipeková	chyžná	name=surname
Filipi	kuli	name=surname
Filipiová	chyžná	name=surname
Filipko	dedo	name=surname
Filipkov	otcov
Filipková	chyžná	name=surname
Filipov	otcov
Filipovo	mesto+singular	name=place
Filipová	chyžná	name=surname
Filippi	kuli	name=surname
Filippo	dedo	name=first
Filippov	otcov
Filipíncov	otcov
Filipíncová	chyžná
Filipínec	chlap+drop
Filipínka	žena
Filištíncov	otcov
Filištíncová	chyžná
Filištínec	chlap+drop
Filla	hrdina	name=surname
Fillová	chyžná	name=surname
Filoména	žena	name=first
Filoménin	matkin
Filová	chyžná	name=surname
Filípek	chlap+drop+ovia	name=surname
Filípeková	chyžná	name=surname
Filípkov	otcov
Filípková	chyžná	name=surname
Finch	chlap+ovia	name=surname
Finchová	chyžná	name=surname
Finger	chlap+ovia	name=surname
Fink	chlap+ovia	name=surname
Finka	hrdina	name=surname
Finka	žena
Finkov	otcov
Finková	chyžná	name=surname
Finn	chlap+ovia	name=first,surname
Finnová	chyžná	name=surname
Fintice	nožnice	name=place
Fiona	žena	name=first
Fischer	chlap+ovia	name=surname
Fischerová	chyžná	name=surname
Fisher	chlap+ovia	name=first,surname
Fisherová	chyžná	name=surname
Fitz	chlap+ovia	name=surname
Fitzgerald	chlap+ovia	name=first,surname
Fitzgeraldová	chyžná	name=surname
Fišer	chlap+ovia	name=surname
Fišera	hrdina	name=surname
Fišerová	chyžná	name=surname
Flajšová	chyžná	name=place
Flaška	hrdina	name=surname
Fleet	chlap+ovia	name=first
Fleischmann	chlap+ovia	name=surname
Fleischmannová	chyžná	name=surname
Flek	chlap+ovia	name=surname
Fleková	chyžná	name=surname
Fleming	chlap+ovia	name=first,surname
Flemingová	chyžná	name=surname
Fletcher	chlap+ovia	name=first,surname
Fletcherová	chyžná	name=surname
Fleur	lady	name=first
Fleury	kuli	name=surname
Flint	chlap+ovia	name=first
Flo	lady	name=first
Floor	lady	name=first
Flor	chlap+ovia	name=surname
Flor	lady	name=first
Flora	žena	name=first
Florenc	stroj+singular
Florenťan	chlap+ia
Florenťanka	žena
Florenťanov	otcov
Florenťanová	chyžná
Flores	chlap+ovia	name=surname
Floresová	chyžná	name=surname
Florian	chlap+ovia	name=first,surname
Floriana	žena	name=first
Florianová	chyžná	name=surname
Florin	chlap
Florin	matkin
Florinov	otcov
Florinová	chyžná
Florián	chlap+ovia	name=first
Floriánov	otcov
Floriánová	chyžná
Floriďan	chlap+ovia
Floriďanka	žena
Floriďanov	otcov
Floriďanová	chyžná
Floriš	chlap
Florišov	otcov
Florišová	chyžná
Florová	chyžná	name=surname
Flowers	chlap+ovia	name=surname
Floyd	chlap+ovia	name=first,surname
Flynn	chlap+ovia	name=surname
Flynnová	chyžná	name=surname
Flám	chlap
Flámka	žena
Flámov	otcov
Flámová	chyžná
Flíček	chlap+drop+ovia	name=surname
Fogaš	chlap+ovia	name=surname
Fogašov	otcov
Fogašová	chyžná	name=surname
Foglar	chlap+ovia	name=surname
Fojtík	chlap+ovia	name=surname
Fojtíková	chyžná	name=surname
Foldyna	hrdina	name=surname
Foldynová	chyžná	name=surname
Foley	chlap+ovia	name=surname
Foleyová	chyžná	name=surname
Folkmar	dub+gen-u+singular	name=place
Folkušová	chyžná	name=place
Foltýn	chlap+ovia	name=surname
Foltýnová	chyžná	name=surname
Fonda	žena	name=first
Font	chlap+ovia	name=surname
Fontaina	známa	name=surname
Fontaine	kuli	name=surname
Forbaky	Vajnory	name=place
Forbasy	Vajnory	name=place
Forbes	chlap+ovia	name=surname
Forbesová	chyžná	name=surname
Fordov	otcov
Fordová	chyžná	name=surname
Forejt	chlap+ovia	name=surname
Forejtová	chyžná	name=surname
Forest	chlap+ovia	name=first
Forgáčov	otcov
Forgáčová	chyžná	name=surname
Forman	chlap+ovia	name=surname
Formanová	chyžná	name=surname
Formela	žena+singular
Formánek	chlap+drop+ovia	name=surname
Formánková	chyžná	name=surname
Forrest	chlap+ovia	name=first
Forsberg	chlap+ovia	name=surname
Forster	chlap+ovia	name=surname
Forsterová	chyžná	name=surname
Fortaleza	žena+singular	name=place
Fortuny	kuli	name=surname
Forza	hrdina	name=surname
Foster	chlap+ovia	name=first,surname
Fosterová	chyžná	name=surname
Fotr	chlap+ovia	name=surname
Foukal	chlap+ovia	name=surname
Foukalová	chyžná	name=surname
Fous	chlap+ovia	name=surname
Fousek	chlap+drop+ovia	name=surname
Fousková	chyžná	name=surname
Fowler	chlap+ovia	name=surname
Fowlerová	chyžná	name=surname
Foxov	dub+gen-u+singular
Foy	chlap+ovia	name=first,surname
Fran	chlap+ovia	name=first
Franca	ulica+gen-í	name=first
France	kuli	name=surname
Frances	chlap+ovia	name=surname
Frances	lady	name=first
Francesca	ulica+gen-í	name=first
Francesco	dedo	name=first
Francin	matkin
Francisca	ulica+gen-í	name=first
Franciska	žena	name=first
Francisov	otcov
Francisová	chyžná
Franck	chlap+ovia	name=first
Francka	žena
Francoise	lady	name=first
Francoisov	otcov
Francoisová	chyžná
Francouz	chlap+ovia	name=surname
Francov	otcov
Francovce	nožnice+gen-ie	name=place
Francová	chyžná
Francúzov	otcov
Francúzová	chyžná
Francúzska	žena+singular
Franek	chlap+drop+ovia	name=surname
Franeková	chyžná	name=surname
Franka	hrdina	name=surname
Franka	známa	name=surname
Franke	kuli	name=surname
Frankfurťan	chlap+ia
Frankfurťanka	žena
Frankfurťanov	otcov
Frankfurťanová	chyžná
Frankie	lady	name=first
Franklinov	otcov
Franklinová	chyžná
Franko	dedo	name=surname
Frankov	otcov
Franková	chyžná	name=surname
Frano	dedo	name=surname
Franov	otcov
Franová	chyžná	name=surname
Frans	chlap+ovia	name=first
Franta	hrdina	name=surname
Františekov	otcov
Františka	žena	name=first
Františkin	matkin
Františkov	otcov
Františková	chyžná
Frantová	chyžná	name=surname
Frantík	chlap+ovia	name=surname
Frantíková	chyžná	name=surname
Franzov	otcov
Franzová	chyžná
François	chlap+ovia	name=first,surname
Fraser	chlap+ovia	name=surname
Fraserová	chyžná	name=surname
Frazier	chlap+ovia	name=first,surname
Frazierová	chyžná	name=surname
Fraňa	hrdina	name=surname
Fraňo	dedo	name=surname
Fraňov	otcov
Fraňová	chyžná	name=surname
Fraňvá	chyžná	name=surname
Freda	žena	name=first
Freddy	kuli	name=first
Frederic	chlap+ovia	name=first
Frederick	chlap+ovia	name=first,surname
Fredericka	žena	name=first
Frederik	chlap+ovia	name=first
Frederika	žena	name=first
Frederikin	matkin
Frederikov	otcov
Frederiková	chyžná
Fredov	otcov
Fredová	chyžná
Fredrik	chlap+ovia	name=first
Fredy	kuli	name=first
Freeman	chlap+ovia	name=first,surname
Freemanová	chyžná	name=surname
Freetown	dub+gen-u+mi+singular	name=place
Freetownčan	chlap+ia
Freetownčanka	žena
Freetownčanov	otcov
Freetownčanová	chyžná
Frei	kuli	name=surname
Freiburg	dub+gen-u+singular	name=place
Freiová	chyžná	name=surname
Freistadt	dub+gen-u+singular
French	chlap+ovia	name=first,surname
Frenchová	chyžná	name=surname
Fresh	chlap+ovia	name=surname
Freudov	otcov
Freudová	chyžná	name=surname
Freund	chlap+ovia	name=surname
Freundová	chyžná	name=surname
Frey	chlap+ovia	name=surname
Freya	funkcia	name=first
Freyin	matkin
Freyová	chyžná	name=surname
Fricka	žena
Fridin	matkin
Fridolín	dub+singular
Fridrich	chlap+ovia	name=first
Fridrichov	otcov
Fridrichová	chyžná
Fried	chlap+ovia	name=surname
Friedman	chlap+ovia	name=surname
Friedmanová	chyžná	name=surname
Friedová	chyžná	name=surname
Friedrichov	otcov
Friedrichová	chyžná
Friend	chlap+ovia	name=first
Frimer	chlap+ovia	name=surname
Frimerov	otcov
Frimerová	chyžná	name=surname
Fritzov	otcov
Fritzová	chyžná
Frič	chlap+ovia	name=surname
Frička	žena+singular	name=place
Fričkovce	nožnice+gen-ie	name=place
Fričovce	nožnice+gen-ie	name=place
Fričová	chyžná	name=surname
Frolík	chlap+ovia	name=surname
Frolíková	chyžná	name=surname
Frost	chlap+ovia	name=surname
Frostová	chyžná	name=surname
Fry	kuli	name=surname
Frydrych	chlap+ovia	name=surname
Frydrychová	chyžná	name=surname
Frye	kuli	name=surname
Fryová	chyžná	name=surname
Fryšták	chlap+ovia	name=surname
Frédéric	chlap+ovia	name=first
Fröhlich	chlap+ovia	name=surname
Fröhlichová	chyžná	name=surname
Frýdek	dub+gen-u+singular
Frýdečan	chlap+ia
Frýdečanka	žena
Frýdečanov	otcov
Frýdečanová	chyžná
Frýdka	žena
Ftorek	chlap+drop+ovia	name=surname
Ftoreková	chyžná	name=surname
Ftorkov	otcov
Ftorková	chyžná	name=surname
Ftáčnikov	otcov
Ftáčniková	chyžná	name=surname
Fuchs	chlap+ovia	name=surname
Fuchsová	chyžná	name=surname
Fudžisan	dub+gen-u+singular
Fuentes	chlap+ovia	name=surname
Fuentesová	chyžná	name=surname
Fulda	žena+singular
Fulianka	žena+singular	name=place
Fulla	hrdina
Fuller	chlap+ovia	name=first,surname
Fullerová	chyžná	name=surname
Fullov	otcov
Fullová	chyžná
Funafuti	menu	name=place
Funk	chlap+ovia	name=surname
Funková	chyžná	name=surname
Funtík	chlap
Funtíkov	otcov
Funtíková	chyžná
Furmanec	stroj+drop+singular	name=place
Fučík	chlap+ovia	name=surname
Fučíková	chyžná	name=surname
Fábryová	chyžná	name=surname
Félix	chlap+ovia	name=first
Félixov	otcov
Félixová	chyžná
Fínov	otcov
Fínová	chyžná
Fürst	chlap+ovia	name=surname
Fürstová	chyžná	name=surname
GAB	abbreviation
GBP	abbreviation
GCM	abbreviation
GDI	abbreviation
GDP	abbreviation
GM	abbreviation
GNOME	abbreviation
GNP	abbreviation
GNU	abbreviation
GP	abbreviation
GPL	abbreviation
GPRS	abbreviation
GRD	abbreviation
GT	abbreviation
GUI	abbreviation
Gabbana	hrdina	name=surname
Gabi	kuli	name=first
Gabika	žena
Gaboltov	dub+singular	name=place
Gabončan	chlap+ia
Gabončanka	žena
Gabončanov	otcov
Gabončanová	chyžná
Gaboročan	chlap+ia
Gaboročanka	žena
Gaboročanov	otcov
Gaboročanová	chyžná
Gabriel	chlap+ovia	name=first
Gabrielin	matkin
Gabriella	žena	name=first
Gabrielov	otcov
Gabrielová	chyžná
Gabun	dub+gen-u+singular
Gabčíkov	dub+gen-u+singular
Gaelština	žena+singular
Gage	kuli	name=first
Gail	lady	name=first
Gaiov	otcov
Gaiová	chyžná
Gajary	Vajnory	name=place
Gajdová	chyžná
Gajdoš	chlap+ovia	name=surname
Gajdoš	stroj+singular	name=place
Gajdošov	otcov
Gajdošová	chyžná	name=surname
Gal	chlap+ovia
Galanta	žena+singular	name=place
Galapágy	noviny	name=place
Galapágčan	chlap+ia
Galapágčanka	žena
Galapágčanov	otcov
Galapágčanová	chyžná
Gale	lady	name=first
Galenika	žena
Galia	funkcia+singular
Galik	chlap+ovia	name=surname
Galikov	otcov
Galiková	chyžná	name=surname
Galileo	dedo
Galileov	otcov
Galileová	chyžná
Galina	žena+singular	name=first
Galkov	otcov
Galková	chyžná	name=surname
Gallagher	chlap+ovia	name=surname
Gallagherová	chyžná	name=surname
Gallardo	dedo	name=surname
Gallo	dedo	name=surname
Gallová	chyžná	name=surname
Galov	otcov
Galovany	Piešťany	name=place
Galová	chyžná
Galícijčan	chlap+ia
Galícijčanka	žena
Galícijčanov	otcov
Galícijčanová	chyžná
Galík	chlap+ovia	name=surname
Galíkov	otcov
Galíková	chyžná	name=surname
Gambier	dub+gen-u+loc-i+singular	name=place
Gambijčan	chlap+ia
Gambijčanka	žena
Gambijčanov	otcov
Gambijčanová	chyžná
Gamble	kuli	name=surname
Ganga	žena
Gao	rádio+singular	name=place
Garak	chlap
Garakov	otcov
Garaková	chyžná
Garcia	hrdina	name=surname
Garciová	chyžná	name=surname
García	hrdina	name=surname
Garcíová	chyžná	name=surname
Gardiner	chlap+ovia	name=surname
Gardner	chlap+ovia	name=first,surname
Gardnerová	chyžná	name=surname
Gareth	chlap+ovia	name=first
Garfield	chlap+ovia	name=first
Garibaldiová	chyžná	name=surname
Garland	chlap+ovia	name=first,surname
Garlandová	chyžná	name=surname
Garner	chlap+ovia	name=first,surname
Garnerová	chyžná	name=surname
Garnier	chlap+ovia	name=surname
Garrett	chlap+ovia	name=first,surname
Garrettová	chyžná	name=surname
Garrison	chlap+ovia	name=first,surname
Garrisonová	chyžná	name=surname
Garry	kuli	name=first,surname
Garth	chlap+ovia	name=first
Gartner	chlap+ovia	name=surname
Gartnerová	chyžná	name=surname
Gaskoncov	otcov
Gaskoncová	chyžná
Gaskonec	chlap+drop
Gaskonka	žena
Gaskonsko	mesto+gen-long+singular
Gaston	chlap+ovia	name=first
Gates	chlap+ovia	name=surname
Gatesová	chyžná	name=surname
Gavalier	chlap+ovia	name=surname
Gavalierov	otcov
Gavalierová	chyžná	name=surname
Gavenda	hrdina	name=surname
Gavendov	otcov
Gavendová	chyžná	name=surname
Gavin	chlap+ovia	name=first,surname
Gavorník	chlap+ovia	name=surname
Gavorníkov	otcov
Gavorníková	chyžná	name=surname
Gaye	lady	name=first
Gazan	chlap+ia
Gazanka	žena
Gazanov	otcov
Gazanová	chyžná
Gaškovce	nožnice+gen-ie	name=place
Gašparov	otcov
Gašparovičov	otcov
Gašparovičová	chyžná	name=surname
Gašparovo	mesto+singular	name=place
Gašparová	chyžná	name=surname
Gažo	dedo	name=surname
Gažov	otcov
Gažová	chyžná	name=surname
Gbelce	nožnice+gen-ie	name=place
Gbeľany	Piešťany	name=place
Gdančan	chlap+ia
Gdančanka	žena
Gdančanov	otcov
Gdančanová	chyžná
Gdynia	funkcia+singular
Gdynčan	chlap+ia
Gdynčanka	žena
Gdynčanov	otcov
Gdynčanová	chyžná
Gebauer	chlap+ovia	name=surname
Gebauerová	chyžná	name=surname
Gee	kuli	name=first
Geiger	chlap+ovia	name=surname
Geigerová	chyžná	name=surname
Geislerová	chyžná	name=surname
Gejzov	otcov
Gejzová	chyžná
Gelnica	ulica+singular	name=place
Gelu	atašé	name=first
Gemerčan	chlap+ia
Gemerčanka	žena
Gemerčanov	otcov
Gemerčanová	chyžná
Gemerček	dub+drop+singular	name=place
Gemina	žena+singular
Genie	lady	name=first
Gennaro	dedo	name=first
Gent	dub+gen-u+singular	name=place
Geo	dedo	name=first
Geoff	chlap+ovia	name=first
Geoffreyov	otcov
Geoffreyová	chyžná
Georg	chlap+mi	name=first
Georges	chlap+ovia	name=first,surname
Georgetown	dub+gen-u+mi+singular	name=place
Georgetownčan	chlap+ia
Georgetownčanka	žena
Georgetownčanov	otcov
Georgetownčanová	chyžná
Georgia	funkcia+singular	name=first
Georgina	žena+singular	name=first
Georgov	otcov
Georgová	chyžná	name=surname
Geotechnika	žena
Geraldov	otcov
Geraldová	chyžná
Geraltov	dub+singular	name=place
Gerard	chlap+ovia	name=first
Gerardo	dedo	name=first
Gerd	lady	name=first
Gerda	žena	name=first
Gerhard	chlap+ovia	name=first,surname
Gerlach	dub+gen-u+singular
Gerlachov	dub+singular	name=place
Gerlachova	žena+singular
Germain	chlap+ovia	name=surname
German	chlap+ovia	name=first
Germánka	žena
Germánov	otcov
Germánová	chyžná
Geronimo	dedo	name=first
Gerry	kuli	name=first
Gerta	žena+singular
Gertrúda	žena	name=first
Gertrúdin	matkin
Gervais	chlap+ovia	name=surname
Getafe	menu	name=place
Geča	ulica+gen-í+singular	name=place
Ghanančan	chlap+ia
Ghanančanka	žena
Ghanančanov	otcov
Ghanančanová	chyžná
Ghančanov	otcov
Ghančanová	chyžná
Gia	funkcia	name=first
Giacomo	dedo	name=first
Gianni	kuli	name=first
Gibbons	chlap+ovia	name=surname
Gibbonsová	chyžná	name=surname
Gibbs	chlap+ovia	name=surname
Gibbsová	chyžná	name=surname
Gibraltárčan	chlap+ia
Gibraltárčanka	žena
Gibraltárčanov	otcov
Gibraltárčanová	chyžná
Gibson	chlap+ovia	name=first,surname
Gibsonová	chyžná	name=surname
Gideon	chlap+ovia	name=first
Gigi	lady	name=first
Giglovce	nožnice+gen-ie	name=place
Gil	chlap+ovia	name=first,surname
Gilbert	chlap	name=first,surname
Gilbertov	otcov
Gilbertová	chyžná	name=surname
Giles	chlap+ovia	name=first,surname
Gilles	chlap+ovia	name=first,surname
Gillespie	kuli	name=surname
Gillian	lady	name=first
Gilmore	kuli	name=first,surname
Gilmoreová	chyžná	name=surname
Gilová	chyžná	name=surname
Ginger	lady	name=first
Gino	dedo	name=first
Giorgia	funkcia	name=first
Giorgio	dedo	name=first
Giraltovce	nožnice+gen-ie	name=place
Girovce	nožnice+gen-ie	name=place
Gisele	lady	name=first
Giselle	lady	name=first
Giulia	funkcia	name=first
Giuliano	dedo	name=first
Giulio	dedo	name=first
Gizela	žena+gen-bare	name=first
Gizelin	matkin
Glabušovce	nožnice+gen-ie	name=place
Gladys	lady	name=first
Glaser	chlap+ovia	name=surname
Glaserová	chyžná	name=surname
Glasgowčan	chlap+ia
Glasgowčanka	žena
Glasgowčanov	otcov
Glasgowčanová	chyžná
Glass	chlap+ovia	name=surname
Glen	chlap+ovia	name=first
Glendale	menu	name=place
Glenna	žena	name=first
Glennov	otcov
Glennová	chyžná
Glezg	dub+gen-u+singular
Gliwice	nožnice	name=place
Gloriin	matkin
Glover	chlap+ovia	name=first,surname
Gloverová	chyžná	name=surname
Gniezno	mesto+singular
Gniezňan	chlap+ia
Gniezňanka	žena
Gniezňanov	otcov
Gniezňanová	chyžná
Gocník	chlap+ovia	name=surname
Gocníkov	otcov
Gocníková	chyžná	name=surname
Godard	chlap+ovia	name=surname
Godfrey	chlap+ovia	name=first,surname
Goebbelsov	otcov
Goebbelsová	chyžná	name=surname
Gola	hrdina	name=surname
Gold	chlap+ovia	name=surname
Golda	hrdina	name=surname
Golda	žena	name=first
Goldberg	chlap+ovia	name=surname
Goldbergová	chyžná	name=surname
Golden	chlap+ovia	name=first,surname
Goldie	lady	name=first
Goldin	matkin
Goldman	chlap+ovia	name=surname
Goldmanová	chyžná	name=surname
Goldová	chyžná	name=surname
Goldstein	chlap+ovia	name=surname
Goldsteinová	chyžná	name=surname
Golgota	žena+singular
Golianov	otcov
Golianovo	mesto+singular	name=place
Golianová	chyžná
Goliášov	otcov
Goliášová	chyžná
Golová	chyžná	name=surname
Gomboš	stroj+singular	name=place
Gomez	chlap+ovia	name=surname
Gomezová	chyžná	name=surname
Gondovo	mesto+singular	name=place
Gondová	chyžná
Gongola	žena+gen-bare+singular
Gonzales	chlap+ovia	name=surname
Gonzalesová	chyžná	name=surname
Gonzalez	chlap+ovia	name=surname
Gonzalezová	chyžná	name=surname
Gonzalo	dedo	name=first,surname
Good	chlap+ovia	name=surname
Goodman	chlap+ovia	name=surname
Goodmanová	chyžná	name=surname
Goodwin	chlap+ovia	name=surname
Goodwinová	chyžná	name=surname
Goran	chlap+ovia	name=first
Gorazdov	dub+singular	name=place
Gorazdov	otcov
Gorazdová	chyžná
Gorbačovov	otcov
Gorbačovová	chyžná	name=surname
Gordonov	otcov
Gordonová	chyžná
Gorica	ulica+singular
Goričan	chlap+ia
Goričanka	žena
Goričanov	otcov
Goričanová	chyžná
Gorodkov	dub+gen-u+singular
Gortva	žena+singular	name=place
Gottfried	chlap+ovia	name=first,surname
Gottwaldov	otcov
Gottwaldová	chyžná	name=surname
Gould	chlap+ovia	name=surname
Gouldová	chyžná	name=surname
Gočaltovo	mesto+singular	name=place
Gočovo	mesto+singular	name=place
Gracie	lady	name=first
Graeme	kuli	name=first
Grafton	chlap+ovia	name=first
Grahamov	otcov
Grahamová	chyžná
Grajciar	dub+loc-i+singular	name=place
Grampiány	noviny
Granada	žena+singular	name=place
Granaďan	chlap+ovia
Granaďanka	žena
Granaďanov	otcov
Granaďanová	chyžná
Grande	kuli	name=surname
Grantov	otcov
Grantová	chyžná
Granč	stroj+singular	name=place
Gras	chlap+ovia	name=surname
Graves	chlap+ovia	name=first,surname
Gravesová	chyžná	name=surname
Grayson	chlap+ovia	name=first
Grebeníček	chlap+drop+ovia	name=surname
Grebeníčková	chyžná	name=surname
Greco	dedo	name=first,surname
Green	chlap+ovia	name=first,surname
Greena	známa	name=surname
Greene	kuli	name=first,surname
Greeneová	chyžná	name=surname
Greenová	chyžná	name=surname
Greenwich	dub+singular
Greenwichan	chlap+ovia
Greenwichanka	žena
Greenwichanov	otcov
Greenwichanová	chyžná
Greer	chlap+ovia	name=surname
Greerová	chyžná	name=surname
Grega	hrdina	name=surname
Gregg	chlap+ovia	name=first
Gregor	chlap+ovia	name=first,surname
Gregorka	žena
Gregorov	otcov
Gregorovce	nožnice+gen-ie	name=place
Gregorová	chyžná	name=surname
Gregov	otcov
Gregová	chyžná
Greguš	chlap+ovia	name=surname
Gregušov	otcov
Gregušová	chyžná	name=surname
Grenada	žena+singular	name=place
Grenadíny	noviny
Grenadčan	dub+gen-u+singular
Grenadčanka	žena
Grenoblianka	žena
Grenobľan	chlap+ia
Grenobľanov	otcov
Grenobľanová	chyžná
Gretchen	lady	name=first
Gretin	matkin
Grey	chlap+ovia	name=surname
Greyová	chyžná	name=surname
Gribov	dub+singular	name=place
Griffin	chlap+ovia	name=first,surname
Griffinová	chyžná	name=surname
Griffith	chlap+ovia	name=first,surname
Griffithová	chyžná	name=surname
Grill	chlap+ovia	name=surname
Grillová	chyžná	name=surname
Grim	chlap+ovia	name=surname
Grimes	chlap+ovia	name=surname
Grimesová	chyžná	name=surname
Grimm	chlap+ovia	name=surname
Grimmová	chyžná	name=surname
Grob	dub+gen-u+singular	name=place
Grodno	mesto+singular
Grodzin	dub+gen-u+singular	name=place
Groote	kuli	name=surname
Gross	chlap+ovia	name=surname
Grossman	chlap+ovia	name=surname
Grossmanová	chyžná	name=surname
Grossová	chyžná	name=surname
Grove	kuli	name=first
Grover	chlap+ovia	name=first,surname
Gruber	chlap+ovia	name=surname
Gruberová	chyžná	name=surname
Grund	chlap+ovia	name=surname
Grundová	chyžná	name=surname
Gruzovce	nožnice+gen-ie	name=place
Gruzíncov	otcov
Gruzíncová	chyžná
Gruzínka	žena
Grygar	chlap+ovia	name=surname
Grygarová	chyžná	name=surname
Grznár	chlap+ovia	name=surname
Grznárov	otcov
Grznárová	chyžná	name=surname
Grégr	chlap+ovia	name=surname
Grékov	otcov
Gréková	chyžná
Grónčan	chlap+ia
Grónčanka	žena
Grónčanov	otcov
Grónčanová	chyžná
Grúne	okuliare	name=place
Grüner	chlap+ovia	name=surname
Grňa	hrdina	name=surname
Grňov	otcov
Grňová	chyžná	name=surname
Guadalcanal	dub+gen-u+singular	name=place
Guam	dub+gen-u+singular	name=place
Guangzhou	menu	name=place
Guantánamo	mesto+singular	name=place
Guardiola	hrdina	name=surname
Guatemalčan	chlap+ia
Guatemalčanka	žena
Guatemalčanov	otcov
Guatemalčanová	chyžná
Guayana	žena+singular
Guayaquil	dub+gen-u+singular	name=place
Gucci	kuli	name=surname
Guernsey	menu	name=place
Guerrero	dedo	name=surname
Guerrerová	chyžná	name=surname
Guevarov	otcov
Guevarová	chyžná	name=surname
Guidov	otcov
Guidová	chyžná
Guillaume	kuli	name=first,surname
Guillermo	dedo	name=first
Guinejsko	mesto+singular
Guinejčan	chlap+ia
Guinejčanka	žena
Guinejčanov	otcov
Guinejčanová	chyžná
Gun	lady	name=first
Gunn	chlap+ovia	name=surname
Gunn	lady	name=first
Gunnarov	otcov
Gunnarová	chyžná
Gunther	chlap+ovia	name=first
Gupta	hrdina	name=surname
Guptová	chyžná	name=surname
Gus	chlap+ovia	name=first
Gustav	chlap+ovia	name=first
Gustavov	otcov
Gustavová	chyžná
Gustáv	chlap+ovia	name=first
Gustávov	otcov
Gustávová	chyžná
Gustína	žena+singular
Gut	chlap+ovia	name=surname
Guthrie	kuli	name=first
Gutová	chyžná	name=surname
Guy	kuli	name=first
Guyana	žena+singular	name=place
Guyancov	otcov
Guyancová	chyžná
Guyanec	chlap+drop
Guyanka	žena
Guyančan	chlap+ia
Guyančanka	žena
Guyančanov	otcov
Guyančanová	chyžná
Guzmán	chlap+ovia	name=surname
Guľa	hrdina	name=surname
Guľov	otcov
Guľová	chyžná	name=surname
Gwen	lady	name=first
Gwyneth	lady	name=first
Gyňov	dub+singular	name=place
Győr	dub+gen-u+singular	name=place
Gáborov	otcov
Gáborová	chyžná	name=surname
Gáboríkov	otcov
Gáboríková	chyžná	name=surname
Gábriš	chlap
Gábrišov	otcov
Gábrišová	chyžná
Gál	chlap+ovia	name=surname
Gálik	chlap+ovia	name=surname
Gálikov	otcov
Gáliková	chyžná	name=surname
Gálov	otcov
Gálová	chyžná	name=surname
Gánovce	nožnice+gen-ie	name=place
Gápel	dub+loc-i+singular	name=place
Gáň	stroj+singular	name=place
Gérard	chlap+ovia	name=first,surname
Géňa	ulica+gen-í+singular	name=place
Gótov	otcov
Gótová	chyžná
Gôtovany	Piešťany	name=place
Göteborgčan	chlap+ia
Göteborgčanka	žena
Göteborgčanov	otcov
Göteborgčanová	chyžná
Gúg	dub+gen-u+singular	name=place
Gúta	žena+singular	name=place
Günter	chlap+ovia	name=first
Günther	chlap+ovia	name=first,surname
Gýčovo	mesto+singular
HB	abbreviation
HDD	abbreviation
HDL	abbreviation
HE	abbreviation
HFC	abbreviation
HH	abbreviation
HIL	abbreviation
HIM	abbreviation
HIP	abbreviation
HKM	abbreviation
HMIT	abbreviation
HN	abbreviation
HOS	abbreviation
HP	abbreviation
HR	abbreviation
HS	abbreviation
HSĽS	abbreviation
HUF	abbreviation
HVB	abbreviation
HZD	abbreviation
Haagčan	chlap+ia
Haagčanka	žena
Haagčanov	otcov
Haagčanová	chyžná
Haas	chlap+ovia	name=surname
Haase	kuli	name=surname
Haasová	chyžná	name=surname
Haberov	otcov
Haberová	chyžná	name=surname
Hablák	chlap+ovia	name=surname
Hablákov	otcov
Habláková	chyžná	name=surname
Habovka	žena+singular	name=place
Habr	chlap+ovia	name=surname
Habrov	otcov
Habrová	chyžná	name=surname
Habsburg	chlap+ovia
Habsburgov	otcov
Habsburgovcov	otcov
Habsburgovcová	chyžná
Habsburgovec	chlap+drop
Habsburgová	chyžná
Habura	žena+singular	name=place
Habšuda	hrdina	name=surname
Habšudov	otcov
Habšudová	chyžná	name=surname
Hace	nožnice
Hackett	chlap+ovia	name=surname
Hackettová	chyžná	name=surname
Hadač	chlap
Hadačov	otcov
Hadačová	chyžná
Hadinec	stroj+drop+singular
Hadley	chlap+ovia	name=first
Hadovce	nožnice+gen-ie	name=place
Hadová	chyžná
Hadoše	nožnice	name=place
Hadušovce	nožnice+gen-ie	name=place
Hadviga	žena+singular	name=place
Hagara	hrdina	name=surname
Hagarov	otcov
Hagarová	chyžná	name=surname
Hagen	chlap+ovia	name=first,surname
Hagenová	chyžná	name=surname
Hahn	chlap+ovia	name=surname
Hahnová	chyžná	name=surname
Haifa	žena+singular	name=place
Haifan	chlap+ovia
Haifanka	žena
Haifanov	otcov
Haifanová	chyžná
Hailey	lady	name=first
Haiťan	chlap+ia
Haiťanka	žena
Haiťanov	otcov
Haiťanová	chyžná
Hajdarábad	dub+gen-u+singular
Hajdarábadčan	chlap+ia
Hajdarábadčanka	žena
Hajdarábadčanov	otcov
Hajdarábadčanová	chyžná
Hajdukov	otcov
Hajduková	chyžná	name=surname
Hajnáčka	žena+singular	name=place
Hajtovka	žena+singular	name=place
Hakl	chlap+ovia	name=surname
Haklová	chyžná	name=surname
Halas	chlap+ovia	name=surname
Halasová	chyžná	name=surname
Halenka	hrdina	name=surname
Halenkov	otcov
Halenár	chlap
Halenárov	otcov
Halenárová	chyžná
Haley	chlap+ovia	name=surname
Haley	lady	name=first
Haleyová	chyžná	name=surname
Halifax	dub+gen-u+singular	name=place
Haligovce	nožnice+gen-ie	name=place
Halina	žena+singular	name=first
Halič	dlaň+singular	name=place
Haličan	chlap+ia
Haličanka	žena
Haličanov	otcov
Haličanová	chyžná
Halka	žena
Hall	chlap+ovia	name=first,surname
Halla	hrdina	name=surname
Halle	lady	name=first
Halley	chlap+ovia	name=first,surname
Hallová	chyžná	name=surname
Halma	žena+singular
Halny	Vajnory	name=place
Halsey	chlap+ovia	name=first
Haluzice	nožnice	name=place
Haluška	hrdina	name=surname
Haluškov	otcov
Halušková	chyžná	name=surname
Halákov	otcov
Haláková	chyžná	name=surname
Haláčovce	nožnice+gen-ie	name=place
Halík	chlap+ovia	name=surname
Halíková	chyžná	name=surname
Hamburčan	chlap+ia
Hamburčanka	žena
Hamburčanov	otcov
Hamburčanová	chyžná
Hamel	chlap
Hamelov	otcov
Hamelová	chyžná
Hamid	chlap+ovia	name=first
Hamiltonov	otcov
Hamiltonová	chyžná
Hamletov	otcov
Hamletová	chyžná	name=surname
Hammer	chlap+ovia	name=surname
Hammerová	chyžná	name=surname
Hammond	chlap+ovia	name=surname
Hammondová	chyžná	name=surname
Hampl	chlap+ovia	name=surname
Hamplová	chyžná	name=surname
Hampton	chlap+ovia	name=first,surname
Hamptonová	chyžná	name=surname
Hamr	chlap+ovia	name=surname
Hamrová	chyžná	name=surname
Hamuliakovo	mesto+singular	name=place
Hamza	žena+singular
Hamáček	chlap+drop+ovia	name=surname
Hamáčková	chyžná	name=surname
Hamšíkov	otcov
Hamšíková	chyžná	name=surname
Hanak	chlap+ovia	name=surname
Hanakov	otcov
Hanaková	chyžná	name=surname
Hancock	chlap+ovia	name=surname
Hand	chlap+ovia	name=surname
Handy	kuli	name=first
Hanek	chlap+drop+ovia	name=surname
Haneková	chyžná	name=surname
Hanigovce	nožnice+gen-ie	name=place
Hanin	dub+gen-u+singular
Hanin	matkin
Haniska	žena+singular	name=place
Hank	chlap+ovia	name=first,surname
Hankin	matkin
Hanko	dedo	name=surname
Hankov	otcov
Hankovce	nožnice+gen-ie	name=place
Hanková	chyžná	name=surname,place
Hanna	hrdina	name=surname
Hanna	žena	name=first
Hannah	chlap+ovia	name=surname
Hannah	lady	name=first
Hannahová	chyžná	name=surname
Hannibalov	otcov
Hannibalová	chyžná
Hannin	matkin
Hanno	dedo	name=first
Hannover	dub+drop+loc-i+singular	name=place
Hannu	atašé	name=first
Hanoj	stroj+singular
Hanojčan	chlap+ia
Hanojčanka	žena
Hanojčanov	otcov
Hanojčanová	chyžná
Hanousek	chlap+drop+ovia	name=surname
Hanousková	chyžná	name=surname
Hansen	chlap+ovia	name=surname
Hansenová	chyžná	name=surname
Hanson	chlap+ovia	name=first,surname
Hansonová	chyžná	name=surname
Hansov	otcov
Hansová	chyžná
Hanusek	chlap+drop+ovia	name=surname
Hanuseková	chyžná	name=surname
Hanuska	hrdina	name=surname
Hanuskov	otcov
Hanusková	chyžná	name=surname
Hanusov	otcov
Hanusová	chyžná	name=surname
Hanuš	chlap+ovia	name=surname
Hanuška	hrdina	name=surname
Hanuška	žena
Hanuškov	otcov
Hanušková	chyžná	name=surname
Hanušová	chyžná	name=surname
Hanzal	chlap+ovia	name=surname
Hanzalová	chyžná	name=surname
Hanzel	chlap+ovia	name=surname
Hanzelka	hrdina	name=surname
Hanzelková	chyžná	name=surname
Hanzelov	otcov
Hanzelová	chyžná	name=surname
Hanzl	chlap+ovia	name=surname
Hanzlová	chyžná	name=surname
Hanzlík	chlap+ovia	name=surname
Hanzlíková	chyžná	name=surname
Hanák	chlap	name=surname
Hanákov	otcov
Hanáková	chyžná	name=surname
Hanáčka	žena
Hanúsek	chlap+drop+ovia	name=surname
Hanúseková	chyžná	name=surname
Hanúska	hrdina	name=surname
Hanúskov	otcov
Hanúsková	chyžná	name=surname
Hara	hrdina	name=surname
Harabinov	otcov
Harabinová	chyžná
Harakovce	nožnice+gen-ie	name=place
Haraldov	otcov
Haraldová	chyžná
Haramia	funkcia+singular
Harant	chlap+ovia	name=surname
Harantová	chyžná	name=surname
Hararčan	chlap+ia
Hararčanka	žena
Hararčanov	otcov
Hararčanová	chyžná
Harding	chlap+ovia	name=first,surname
Hardingová	chyžná	name=surname
Hardy	kuli	name=first,surname
Hardyová	chyžná	name=surname
Hare	kuli	name=surname
Hareová	chyžná	name=surname
Harhaj	stroj+singular	name=place
Hari	kuli	name=surname
Harichovce	nožnice+gen-ie	name=place
Harlan	chlap+ovia	name=first
Harley	chlap+ovia	name=first,surname
Harm	chlap+ovia	name=first
Harman	chlap+ovia	name=first,surname
Harmanec	stroj+drop+singular	name=place
Harmanová	chyžná	name=surname
Harmon	chlap+ovia	name=first,surname
Harmonová	chyžná	name=surname
Harmony	lady	name=first
Haroldov	otcov
Haroldová	chyžná
Harová	chyžná	name=surname
Harper	chlap+ovia	name=first,surname
Harperová	chyžná	name=surname
Harpia	funkcia+singular
Harriet	lady	name=first
Harrington	chlap+ovia	name=surname
Harringtonová	chyžná	name=surname
Harrisonov	otcov
Harrisonová	chyžná
Harrisov	otcov
Harrisová	chyžná	name=surname
Hart	chlap+ovia	name=first,surname
Hartl	chlap+ovia	name=surname
Hartlová	chyžná	name=surname
Hartman	chlap+ovia	name=surname
Hartmannov	otcov
Hartmannová	chyžná	name=surname
Hartmanová	chyžná	name=surname
Hartová	chyžná	name=surname
Harvan	chlap+ovia	name=surname
Harvanov	otcov
Harvanová	chyžná	name=surname
Harvelka	žena+singular	name=place
Harvey	chlap+ovia	name=first,surname
Harveyová	chyžná	name=surname
Harvánek	chlap+drop+ovia	name=surname
Harváneková	chyžná	name=surname
Harvánkov	otcov
Harvánková	chyžná	name=surname
Harčáš	stroj+singular	name=place
Hasanov	otcov
Hasanová	chyžná
Hassan	chlap+ovia	name=first,surname
Hassanová	chyžná	name=surname
Hastings	chlap+ovia	name=surname
Hastingsová	chyžná	name=surname
Hatalov	dub+singular	name=place
Hatné	cestovné	name=place
Hattie	lady	name=first
Hauserov	otcov
Hauserová	chyžná	name=surname
Havajcov	otcov
Havajcová	chyžná
Havajec	chlap+drop
Havajka	žena
Havajčan	chlap+ia
Havajčanka	žena
Havajčanov	otcov
Havajčanová	chyžná
Havanec	stroj+drop+singular
Havančan	chlap+ia
Havančanka	žena
Havančanov	otcov
Havančanová	chyžná
Havelka	hrdina	name=surname
Havelková	chyžná	name=surname
Haven	chlap+ovia	name=first
Havka	žena+singular	name=place
Havlov	otcov
Havlová	chyžná	name=surname
Havlík	chlap+ovia	name=surname
Havlíková	chyžná	name=surname
Havlíček	chlap+drop+ovia	name=surname
Havlíčková	chyžná	name=surname
Havran	chlap+ovia	name=surname
Havran	dub+gen-u+singular	name=place
Havranec	stroj+drop+singular	name=place
Havrania	funkcia+singular	name=place
Havranice	nožnice
Havranka	hrdina	name=surname
Havranko	dedo	name=surname
Havrankov	otcov
Havranková	chyžná	name=surname
Havranov	otcov
Havranová	chyžná	name=surname
Havránek	chlap+drop+ovia	name=surname
Havránková	chyžná	name=surname
Hawkins	chlap+ovia	name=surname
Hawkinsová	chyžná	name=surname
Hayden	chlap+ovia	name=first,surname
Haydenová	chyžná	name=surname
Hayes	chlap+ovia	name=first,surname
Hayesová	chyžná	name=surname
Hayley	lady	name=first
Haynes	chlap+ovia	name=surname
Hazel	lady	name=first
Hačava	žena+singular	name=place
Haľkov	otcov
Haľková	chyžná	name=surname
Haňak	chlap+ovia	name=surname
Haňakov	otcov
Haňaková	chyžná	name=surname
Haňák	chlap+ovia	name=surname
Haňákov	otcov
Haňáková	chyžná	name=surname
Haška	hrdina	name=surname
Haškov	otcov
Hašková	chyžná	name=surname
Haščákov	otcov
Haščáková	chyžná	name=surname
Hažlín	dub+singular	name=place
Hažín	dub+singular	name=place
Heath	chlap+ovia	name=first,surname
Heather	lady	name=first
Heathová	chyžná	name=surname
Heaven	lady	name=first
Hebrej	chlap
Hebrejka	žena
Hebrejov	otcov
Hebrejová	chyžná
Hebron	dub+gen-u+singular	name=place
Hebrončan	chlap+ia
Hebrončanka	žena
Hebrončanov	otcov
Hebrončanová	chyžná
Hecht	chlap+ovia	name=surname
Hectorov	otcov
Hectorová	chyžná
Heda	žena+singular
Hedva	žena+singular
Hedviga	žena+singular	name=first
Hedvigin	matkin
Hefaistov	otcov
Hefaistová	chyžná
Heger	chlap+ovia	name=surname
Hegerov	otcov
Hegerová	chyžná	name=surname
Heidi	lady	name=first
Hein	chlap+ovia	name=surname
Heinová	chyžná	name=surname
Heinrichov	otcov
Heinrichová	chyžná
Heinz	chlap+ovia	name=first,surname
Hejda	hrdina	name=surname
Hejdová	chyžná	name=surname
Hejduk	chlap+ovia	name=surname
Hejduková	chyžná	name=surname
Hejkal	chlap+ovia	name=surname
Hejkalová	chyžná	name=surname
Hejl	chlap+ovia	name=surname
Hejlová	chyžná	name=surname
Hejma	hrdina	name=surname
Hejmová	chyžná	name=surname
Hejna	hrdina	name=surname
Hejnová	chyžná	name=surname
Hejtman	chlap+ovia	name=surname
Hektorov	otcov
Hektorová	chyžná
Helcmanovce	nožnice+gen-ie	name=place
Helenin	matkin
Helenina	žena+singular
Helga	žena+singular	name=first
Helia	hrdina	name=surname
Heliová	chyžná	name=surname
Hell	chlap+ovia	name=surname
Hella	žena	name=first
Helle	lady	name=first
Heller	chlap+ovia	name=surname
Hellerová	chyžná	name=surname
Helmer	chlap+ovia	name=first
Helmut	chlap+ovia	name=first
Helsinčan	chlap+ia
Helsinčanka	žena
Helsinčanov	otcov
Helsinčanová	chyžná
Helvétov	dub+gen-u+singular
Helvétska	žena+singular
Henckovce	nožnice+gen-ie	name=place
Henclová	chyžná	name=place
Hencovce	nožnice+gen-ie	name=place
Henderson	chlap+ovia	name=first,surname
Hendersonová	chyžná	name=surname
Hendrichovce	nožnice+gen-ie	name=place
Hendricks	chlap+ovia	name=surname
Hendricksová	chyžná	name=surname
Hendrix	chlap+ovia	name=surname
Hendrixová	chyžná	name=surname
Hendrych	chlap+ovia	name=surname
Hendrychová	chyžná	name=surname
Hennessy	kuli	name=surname
Henning	chlap+ovia	name=first
Henrich	chlap+ovia	name=first
Henrichov	otcov
Henrichová	chyžná
Henrieta	žena+singular	name=first
Henrietin	matkin
Henrietta	žena	name=first
Henrikov	otcov
Henriková	chyžná
Henrique	kuli	name=first
Henryk	chlap+ovia	name=first
Hepnarová	chyžná	name=surname
Herakles	chlap+classical+ovia
Heraklesov	otcov
Heraklov	otcov
Heraklová	chyžná
Herb	chlap+ovia	name=first
Herbertov	otcov
Herbertová	chyžná
Hercegovinka	žena
Heretik	chlap+ovia	name=surname
Heretikov	otcov
Heretiková	chyžná	name=surname
Herečkina	žena+singular
Herkulesov	otcov
Herkulov	otcov
Herkulová	chyžná
Herlianska	žena+singular
Herman	dub+gen-u+singular	name=place
Hermannov	otcov
Hermannová	chyžná
Hermanovce	nožnice+gen-ie	name=place
Hermes	chlap+classical+ovia
Hermesov	otcov
Hermosillo	mesto+singular	name=place
Hermov	otcov
Hermová	chyžná
Hermína	žena+singular	name=first
Hermínin	matkin
Hernandez	chlap+ovia	name=surname
Hernandezová	chyžná	name=surname
Herodesov	otcov
Herodov	otcov
Herodová	chyžná
Herold	chlap	name=surname
Heroldov	otcov
Heroldová	chyžná	name=surname
Herrera	hrdina	name=surname
Herrmann	chlap+ovia	name=first,surname
Herrmannová	chyžná	name=surname
Herta	žena+singular
Hertl	chlap+ovia	name=surname
Hertlová	chyžná	name=surname
Hertník	dub+singular	name=place
Hervartov	dub+singular	name=place
Herzog	chlap+ovia	name=surname
Herzán	chlap+ovia	name=surname
Herzánová	chyžná	name=surname
Herľany	Piešťany	name=place
Hes	chlap+ovia	name=surname
Hesová	chyžná	name=surname
Hess	chlap+ovia	name=surname
Hesse	kuli	name=surname
Hesseová	chyžná	name=surname
Hessová	chyžná	name=surname
Hester	chlap+ovia	name=surname
Hester	lady	name=first
Hetméň	stroj+singular	name=place
Heureka	žena+singular	name=other
Hewitt	chlap+ovia	name=surname
Hewittová	chyžná	name=surname
Heydrich	chlap+ovia	name=surname
Heydrichová	chyžná	name=surname
Hečka	žena
Hečko	dedo	name=surname
Hečkov	otcov
Hečková	chyžná	name=surname
Heďbeneéte	nožnice	name=place
Heľpa	žena+singular	name=place
Hiadeľ	stroj+singular	name=place
Hicks	chlap+ovia	name=surname
Hicksová	chyžná	name=surname
Hidel	chlap
Hidelov	otcov
Hidelová	chyžná
Higgins	chlap+ovia	name=surname
Higginsová	chyžná	name=surname
Hilary	kuli	name=surname
Hilary	lady	name=first
Hilda	žena+singular	name=first
Hildegarda	žena+singular
Hildin	matkin
Hill	chlap+ovia	name=first,surname
Hille	kuli	name=surname
Hiller	chlap+ovia	name=surname
Hillerová	chyžná	name=surname
Hillová	chyžná	name=surname
Hills	chlap+ovia	name=surname
Hilmer	chlap+ovia	name=surname
Hilmerov	otcov
Hilmerová	chyžná	name=surname
Hilton	chlap+ovia	name=first,surname
Hiltonová	chyžná	name=surname
Hincovce	nožnice+gen-ie	name=place
Hind	chlap+ovia
Hindka	žena
Hindov	otcov
Hindová	chyžná
Hirsch	chlap+ovia	name=surname
Hirschová	chyžná	name=surname
Hispánia	funkcia+singular
Hitachi	menu	name=place
Hitlerov	otcov
Hitlerová	chyžná	name=surname
Hladká	chyžná	name=surname
Hladký	hlavný	name=surname
Hladovka	žena+singular	name=place
Hladík	chlap+ovia	name=surname
Hladíková	chyžná	name=surname
Hlavatá	chyžná	name=surname
Hlavatý	hlavný	name=surname
Hlavice	nožnice	name=place
Hlavinka	žena
Hlavsa	hrdina	name=surname
Hlavsová	chyžná	name=surname
Hlaváč	chlap+ovia	name=surname
Hlaváček	chlap+drop+ovia	name=surname
Hlaváčik	chlap+ovia	name=surname
Hlaváčikov	otcov
Hlaváčiková	chyžná	name=surname
Hlaváčková	chyžná	name=surname
Hlaváčov	otcov
Hlaváčová	chyžná	name=surname
Hlboké	cestovné	name=place
Hlinené	cestovné	name=place
Hlinkov	otcov
Hlinkovo	mesto+singular
Hlinková	chyžná	name=surname
Hlinné	cestovné	name=place
Hliník	chlap+ovia	name=surname
Hliník	dub+singular	name=place
Hliníkov	otcov
Hliníková	chyžná	name=surname
Hlivištia	dvercia	name=place
Hloupá	chyžná	name=surname
Hloupý	hlavný	name=surname
Hloušek	chlap+drop+ovia	name=surname
Hloušková	chyžná	name=surname
Hloža	ulica+gen-í+singular	name=place
Hložek	chlap+drop+ovia	name=surname
Hložková	chyžná	name=surname
Hlásek	chlap+drop+ovia	name=surname
Hlásková	chyžná	name=surname
Hláčik	chlap
Hláčikov	otcov
Hláčiková	chyžná
Hlídek	chlap+drop+ovia	name=surname
Hlídková	chyžná	name=surname
Hlína	hrdina	name=surname
Hniezdne	Partizánske	name=place
Hnilec	stroj+drop+singular	name=place
Hnilica	ulica+singular
Hnilčík	chlap
Hnilčík	dub+singular	name=place
Hnilčíkov	otcov
Hnilčíková	chyžná
Hnojné	cestovné	name=place
Hnojníka	žena
Hnízdil	chlap+ovia	name=surname
Hnízdilová	chyžná	name=surname
Hnízdo	dedo	name=surname
Hnúšťa	ulica+gen-í+singular	name=place
Hobart	dub+gen-u+singular	name=place
Hobbs	chlap+ovia	name=surname
Hoch	chlap+ovia	name=surname
Hochová	chyžná	name=surname
Hodejov	dub+singular	name=place
Hodejovec	stroj+drop+singular	name=place
Hodek	chlap+drop+ovia	name=surname
Hodge	kuli	name=surname
Hodgeová	chyžná	name=surname
Hodges	chlap+ovia	name=surname
Hodgson	chlap+ovia	name=surname
Hodgsonová	chyžná	name=surname
Hodkov	otcov
Hodkovce	nožnice+gen-ie	name=place
Hodková	chyžná	name=surname
Hodruša	ulica+gen-í+singular	name=place
Hodža	hrdina	name=surname
Hodžov	otcov
Hodžovo	mesto+singular
Hodžová	chyžná	name=surname
Hoffman	chlap+ovia	name=surname
Hoffmann	chlap+ovia	name=surname
Hoffmannová	chyžná	name=surname
Hoffmanová	chyžná	name=surname
Hofman	chlap+ovia	name=surname
Hofmann	chlap+ovia	name=surname
Hofmannová	chyžná	name=surname
Hofmanová	chyžná	name=surname
Hogan	chlap+ovia	name=surname
Hoganová	chyžná	name=surname
Hokovce	nožnice+gen-ie	name=place
Holan	chlap+ovia	name=surname
Holanovo	mesto+singular	name=place
Holanová	chyžná	name=surname
Holanďanov	otcov
Holanďanová	chyžná
Holcová	chyžná	name=surname
Holden	chlap+ovia	name=first,surname
Holdenová	chyžná	name=surname
Holder	chlap+ovia	name=surname
Holec	chlap+drop+ovia	name=surname
Holek	chlap+drop+ovia	name=surname
Holeček	chlap+drop+ovia	name=surname
Holečková	chyžná	name=surname
Holiare	Tesáre	name=place
Holice	nožnice	name=place
Holič	chlap+ovia	name=surname
Holiček	chlap+drop+ovia	name=surname
Holičeková	chyžná	name=surname
Holička	hrdina	name=surname
Holičkov	otcov
Holičková	chyžná	name=surname
Holičov	otcov
Holičová	chyžná	name=surname
Holiša	ulica+gen-í+singular	name=place
Holka	hrdina	name=surname
Holkov	otcov
Holková	chyžná	name=surname
Holland	chlap+ovia	name=first,surname
Hollandová	chyžná	name=surname
Holloway	chlap+ovia	name=surname
Hollowayová	chyžná	name=surname
Holly	lady	name=first
Hollá	chyžná	name=surname
Holmesov	otcov
Holmesová	chyžná	name=surname
Holomek	chlap+drop+ovia	name=surname
Holotka	žena+singular	name=place
Holoubek	chlap+drop+ovia	name=surname
Holoubkov	otcov
Holoubková	chyžná	name=surname
Holub	chlap+ovia	name=surname
Holubcov	otcov
Holubcová	chyžná	name=surname
Holubec	chlap+drop+ovia	name=surname
Holubecová	chyžná	name=surname
Holubek	chlap+drop+ovia	name=surname
Holubeková	chyžná	name=surname
Holubka	hrdina	name=surname
Holubko	dedo	name=surname
Holubkov	otcov
Holubková	chyžná	name=surname
Holubov	otcov
Holubová	chyžná	name=surname
Holubyová	chyžná	name=surname
Holumnica	ulica+singular	name=place
Holík	chlap+ovia	name=surname
Holíkov	otcov
Holíková	chyžná	name=surname
Holíčan	chlap+ia
Holíčanka	žena
Holíčanov	otcov
Holíčanová	chyžná
Holíček	chlap+drop+ovia	name=surname
Holíčeková	chyžná	name=surname
Holíčkov	otcov
Holíčková	chyžná	name=surname
Holúbek	chlap+drop+ovia	name=surname
Holúbeková	chyžná	name=surname
Holúbkov	otcov
Holúbková	chyžná	name=surname
Holúbok	chlap+drop+ovia	name=surname
Holčík	chlap+ovia	name=surname
Holčíkov	otcov
Holčíkovce	nožnice+gen-ie	name=place
Holčíková	chyžná	name=surname
Homer	chlap+ovia	name=first,surname
Homola	žena+singular
Homolka	hrdina	name=surname
Homolková	chyžná	name=surname
Homs	dub+gen-u+singular	name=place
Homérov	otcov
Homérová	chyžná
Honce	nožnice+gen-ie	name=place
Hondurasanov	otcov
Hondurasanová	chyžná
Hont	dub+gen-u+ami+singular
Hony	preteky	name=place
Honza	hrdina	name=surname
Honzová	chyžná	name=surname
Honzík	chlap+ovia	name=surname
Honzíková	chyžná	name=surname
Hood	chlap+ovia	name=surname
Hooper	chlap+ovia	name=surname
Hoover	chlap+ovia	name=first,surname
Hooverová	chyžná	name=surname
Hope	kuli	name=surname
Hope	lady	name=first
Hopeová	chyžná	name=surname
Hopkins	chlap+ovia	name=surname
Hopkinsová	chyžná	name=surname
Horace	kuli	name=first
Horacio	dedo	name=first
Horalka	žena
Horatio	dedo	name=first
Horelica	ulica+singular	name=place
Horečka	hrdina	name=surname
Horeš	stroj+singular	name=place
Horn	dub+gen-u+singular
Hornorakúšan	chlap+ia
Hornorakúšanka	žena
Hornorakúšanov	otcov
Hornorakúšanová	chyžná
Hornosúčan	chlap+ia
Hornosúčanka	žena
Hornosúčanov	otcov
Hornosúčanová	chyžná
Hornádska	žena+singular
Horníček	chlap+drop+ovia	name=surname
Horníčková	chyžná	name=surname
Horovce	nožnice+gen-ie	name=place
Horstov	otcov
Horstová	chyžná
Hortenzia	funkcia+singular	name=first
Hortenziin	matkin
Horton	chlap+ovia	name=first,surname
Hortonová	chyžná	name=surname
Horváthov	otcov
Horáciov	otcov
Horáciová	chyžná
Horácius	chlap+classical+ovia
Horáciusov	otcov
Horáček	chlap+drop+ovia	name=surname
Horáčková	chyžná	name=surname
Horčička	hrdina	name=surname
Horčičková	chyžná	name=surname
Horňa	ulica+gen-í+singular	name=place
Horňan	chlap+ia
Horňanov	otcov
Horňanová	chyžná
Horňany	Piešťany	name=place
Horša	ulica+gen-í+singular	name=place
Hospodin	chlap+ovia
Hospodinov	otcov
Hospodinová	chyžná
Hossov	otcov
Hossová	chyžná	name=surname
Hoste	nožnice+gen-í	name=place
Hostice	nožnice	name=place
Hostie	vysvedčenie+singular	name=place
Hostišovce	nožnice+gen-ie	name=place
Hostovice	nožnice	name=place
Hostýn	chlap
Hostýnov	otcov
Hostýnová	chyžná
Hosťovce	nožnice+gen-ie	name=place
Hosťová	chyžná	name=place
Hotmail	dub+gen-u+ami+singular
Houba	hrdina	name=surname
Houbová	chyžná	name=surname
Houdek	chlap+drop+ovia	name=surname
Houdková	chyžná	name=surname
Houf	chlap+ovia	name=surname
House	kuli	name=surname
Houseová	chyžná	name=surname
Houser	chlap+ovia	name=surname
Houska	hrdina	name=surname
Housková	chyžná	name=surname
Houška	hrdina	name=surname
Houšková	chyžná	name=surname
Hovorka	hrdina	name=surname
Hovorková	chyžná	name=surname
Howardov	otcov
Howardová	chyžná
Howe	kuli	name=surname
Howell	chlap+ovia	name=first,surname
Howellová	chyžná	name=surname
Howeová	chyžná	name=surname
Hoza	hrdina	name=surname
Hozelec	stroj+drop+singular	name=place
Hozov	otcov
Hozová	chyžná	name=surname
Hošek	chlap+drop+ovia	name=surname
Hošková	chyžná	name=surname
Hoštiná	chyžná	name=place
Hošták	chlap+ovia	name=surname
Hoštákov	otcov
Hoštáková	chyžná	name=surname
Hošťák	chlap+ovia	name=surname
Hošťákov	otcov
Hošťáková	chyžná	name=surname
Hrabec	stroj+drop+singular
Hrabičov	dub+singular	name=place
Hrabkov	dub+singular	name=place
Hrabovec	stroj+drop+singular	name=place
Hrabovka	žena+singular	name=place
Hrabovo	mesto+singular	name=place
Hrabové	cestovné	name=place
Hrabovčík	dub+singular	name=place
Hrabské	cestovné	name=place
Hrabušice	nožnice	name=place
Hrachovište	srdce+singular	name=place
Hrachovo	mesto+singular	name=place
Hrad	dub+gen-u+singular	name=place
Hradce	okuliare
Hradisko	mesto+singular	name=place
Hradište	srdce+singular	name=place
Hradišťa	ulica+gen-í+singular
Hradná	chyžná	name=place
Hraničné	cestovné	name=place
Hranovnica	ulica+singular	name=place
Hraň	dlaň+singular	name=place
Hraško	dedo	name=surname
Hraškov	otcov
Hrašková	chyžná	name=surname
Hrašné	cestovné	name=place
Hrašovík	dub+singular	name=place
Hrbek	chlap+drop+ovia	name=surname
Hrbková	chyžná	name=surname
Hrboltová	chyžná	name=place
Hrdlička	hrdina	name=surname
Hrdličkov	otcov
Hrdličková	chyžná	name=surname
Hrhov	dub+singular	name=place
Hriadky	noviny	name=place
Hrianka	hrdina	name=surname
Hriankov	otcov
Hrianková	chyžná	name=surname
Hric	chlap+ovia	name=surname
Hricov	otcov
Hricová	chyžná	name=surname
Hrin	chlap
Hrinka	žena
Hrinov	otcov
Hrinová	chyžná
Hrivnák	chlap
Hrivnákov	otcov
Hrivnáková	chyžná
Hričov	dub+singular	name=place
Hrišovce	nožnice+gen-ie	name=place
Hrkovce	nožnice+gen-ie	name=place
Hrkáč	stroj+singular	name=place
Hrlica	ulica+singular	name=place
Hrmo	dedo	name=surname
Hrmov	otcov
Hrmová	chyžná	name=surname
Hrneček	chlap+drop+ovia	name=surname
Hrnčiar	chlap+ovia	name=surname
Hrnčiarky	noviny	name=place
Hrnčiarov	otcov
Hrnčiarovce	nožnice+gen-ie	name=place
Hrnčiarová	chyžná	name=surname
Hrnčiarové	cestovné	name=place
Hroboň	chlap+ovia	name=surname
Hroboňov	otcov
Hroboňová	chyžná	name=surname
Hrochoť	dlaň+singular	name=place
Hromnice	nožnice
Hromoš	stroj+singular	name=place
Hroncov	otcov
Hroncová	chyžná	name=surname
Hronova	žena+singular
Hronovce	nožnice+gen-ie	name=place
Hronsek	dub+drop+singular	name=place
Hrouda	hrdina	name=surname
Hroudová	chyžná	name=surname
Hruban	chlap+ovia	name=surname
Hrubanová	chyžná	name=surname
Hrubeš	chlap+ovia	name=surname
Hrubešová	chyžná	name=surname
Hrubov	dub+singular	name=place
Hruboňovo	mesto+singular	name=place
Hruboš	chlap
Hrubošov	otcov
Hrubošová	chyžná
Hruška	hrdina	name=surname
Hruškov	otcov
Hrušková	chyžná	name=surname
Hrušov	dub+singular	name=place
Hrušov	otcov
Hrušovany	Piešťany	name=place
Hrušovo	mesto+singular	name=place
Hrušovská	chyžná	name=surname
Hrušovský	hlavný	name=surname
Hrušové	cestovné	name=place
Hruštín	dub+singular	name=place
Hrzánová	chyžná	name=surname
Hrádek	chlap+drop+ovia	name=surname
Hrádkov	otcov
Hrádková	chyžná	name=surname
Hrádok	dub+drop+gen-u+singular	name=place
Hráček	chlap+drop+ovia	name=surname
Hrášek	chlap+drop+ovia	name=surname
Hrášková	chyžná	name=surname
Hríb	chlap+ovia	name=surname
Hríbov	otcov
Hríbová	chyžná	name=surname
Hrčeľ	stroj+singular	name=place
Hrňa	hrdina	name=surname
Huang	chlap+ovia	name=surname
Huba	hrdina	name=surname
Hubbard	chlap+ovia	name=first,surname
Huber	chlap+ovia	name=surname
Huberová	chyžná	name=surname
Hubert	chlap+ovia	name=first
Hubertov	otcov
Hubertová	chyžná
Hubice	nožnice	name=place
Hubina	žena+singular	name=place
Hubička	žena
Hubov	otcov
Hubovo	mesto+singular	name=place
Hubová	chyžná	name=surname,place
Hubošovce	nožnice+gen-ie	name=place
Hubáček	chlap+drop+ovia	name=surname
Hubáčková	chyžná	name=surname
Hucín	dub+singular	name=place
Hudcov	otcov
Hudcovce	nožnice+gen-ie	name=place
Hudcová	chyžná	name=surname
Hudec	chlap+drop+ovia	name=surname
Hudecová	chyžná	name=surname
Hudeček	chlap+drop+ovia	name=surname
Hudečková	chyžná	name=surname
Hudson	chlap+ovia	name=first,surname
Hudsonová	chyžná	name=surname
Hudákov	otcov
Hudáková	chyžná	name=surname
Hudáček	chlap+drop+ovia	name=surname
Hudáčeková	chyžná	name=surname
Hudáčkov	otcov
Hudáčková	chyžná	name=surname
Huey	chlap+ovia	name=first
Huf	chlap+ovia	name=surname
Hugh	chlap+ovia	name=first
Hughes	chlap+ovia	name=first,surname
Hughesová	chyžná	name=surname
Hugo	dedo	name=first
Hugov	otcov
Hugová	chyžná
Hul	dub+gen-u+singular	name=place
Hula	hrdina	name=surname
Hull	chlap+ovia	name=surname
Hulín	chlap+ovia	name=surname
Humberto	dedo	name=first
Humence	nožnice+gen-ie	name=place
Huml	chlap+ovia	name=surname
Humlová	chyžná	name=surname
Hummel	chlap+ovia	name=surname
Hummelová	chyžná	name=surname
Hummer	chlap+ovia	name=surname
Humphrey	chlap+ovia	name=first,surname
Humphreyová	chyžná	name=surname
Humpolec	chlap+drop+ovia	name=surname
Huncovce	nožnice+gen-ie	name=place
Hung	chlap+ovia	name=first
Hungária	funkcia+singular
Hunkovce	nožnice+gen-ie	name=place
Hunov	otcov
Hunová	chyžná
Huntov	otcov
Huntová	chyžná	name=surname
Hupka	hrdina	name=surname
Hupkov	otcov
Hupková	chyžná	name=surname
Hurbanov	otcov
Hurbanovce	nožnice+gen-ie	name=place
Hurbanová	chyžná
Hurghada	žena+singular	name=place
Hurley	chlap+ovia	name=first,surname
Hurleyová	chyžná	name=surname
Husa	hrdina	name=surname
Husarik	dub+singular	name=place
Husinec	stroj+drop+singular
Husiná	chyžná	name=place
Huska	hrdina	name=surname
Huskov	otcov
Husková	chyžná	name=surname
Husov	otcov
Husová	chyžná	name=surname
Hussein	chlap+ovia	name=first,surname
Husákov	otcov
Husáková	chyžná	name=surname
Husár	chlap+ovia	name=surname
Husárik	chlap
Husárikov	otcov
Husáriková	chyžná
Husárov	otcov
Husárová	chyžná	name=surname
Husťák	chlap+ovia	name=surname
Husťákov	otcov
Husťáková	chyžná	name=surname
Hutchinson	chlap+ovia	name=surname
Hutchinsonová	chyžná	name=surname
Hutka	žena+singular	name=place
Hutta	hrdina	name=surname
Hutton	chlap+ovia	name=surname
Huttonová	chyžná	name=surname
Huttov	otcov
Huttová	chyžná	name=surname
Huty	noviny	name=place
Hučko	dedo	name=surname
Hučkov	otcov
Hučková	chyžná	name=surname
Hušek	chlap+drop+ovia	name=surname
Hušeková	chyžná	name=surname
Huška	hrdina	name=surname
Huškov	otcov
Hušková	chyžná	name=surname
Hušo	dedo	name=surname
Hušov	otcov
Hušová	chyžná	name=surname
Hušták	chlap+ovia	name=surname
Huštákov	otcov
Huštáková	chyžná	name=surname
Hušťák	chlap+ovia	name=surname
Hušťákov	otcov
Hušťáková	chyžná	name=surname
Hvar	dub+gen-u+singular
Hvezdoň	chlap
Hvezdoňov	otcov
Hvezdoňová	chyžná
Hviezdoslavov	dub+singular	name=place
Hviezdoslavov	otcov
Hviezdoslavová	chyžná	name=surname
Hvozd	dub+gen-u+singular
Hvozdnica	ulica+singular	name=place
Hyatt	chlap+ovia	name=surname
Hybe	nožnice+gen-í	name=place
Hybš	chlap+ovia	name=surname
Hynkov	otcov
Hynková	chyžná	name=surname
Hába	žena+singular
Hácha	hrdina	name=surname
Háchová	chyžná	name=surname
Hádek	chlap+drop+ovia	name=surname
Hádes	chlap+classical+ovia
Hádesov	otcov
Hádková	chyžná	name=surname
Hádov	otcov
Hádová	chyžná
Hágy	Vajnory	name=place
Háj	stroj+singular	name=place
Háje	okuliare	name=place
Hájek	chlap+drop+ovia	name=surname
Hájiky	preteky	name=place
Hájkov	dub+gen-u+singular
Hájková	chyžná	name=surname
Hájnice	nožnice
Hájniky	Vajnory	name=place
Hájske	Partizánske	name=place
Hála	hrdina	name=surname
Hálová	chyžná	name=surname
Hámor	dub+gen-u+singular	name=place
Hámre	okuliare	name=place
Háček	chlap+drop+ovia	name=surname
Háčková	chyžná	name=surname
Hérin	matkin
Hôrka	žena+singular	name=place
Hôrky	noviny	name=place
Hôžďalov	dub+gen-u+singular
Hús	chlap+ovia	name=surname
Húska	hrdina	name=surname
Húskov	otcov
Húsková	chyžná	name=surname
Húsov	otcov
Húsová	chyžná	name=surname
Húšek	chlap+drop+ovia	name=surname
Húšeková	chyžná	name=surname
Húška	hrdina	name=surname
Húškov	otcov
Húšková	chyžná	name=surname
Hübl	chlap+ovia	name=surname
Hüblová	chyžná	name=surname
Hýľov	dub+singular	name=place
Hýľova	žena+singular
Hňup	chlap
Hňupov	otcov
Hňupová	chyžná
IAAF	abbreviation
IC	abbreviation
ICL	abbreviation
IDC	abbreviation
IDO	abbreviation
IDOM	abbreviation
IEP	abbreviation
IF	abbreviation
IFOR	abbreviation
IHRA	abbreviation
II	abbreviation
IIHF	abbreviation
III	abbreviation
IKT	abbreviation
IMI	abbreviation
INY	abbreviation
IP	abbreviation
IPB	abbreviation
IPF	abbreviation
IPO	abbreviation
IRA	abbreviation
IRB	abbreviation
IRDA	abbreviation
IRE	abbreviation
IRU	abbreviation
IS	abbreviation
ISA	abbreviation
ISDN	abbreviation
ISIN	abbreviation
ITA	abbreviation
ITAR	abbreviation
ITINO	abbreviation
ITL	abbreviation
ITU	abbreviation
IV	abbreviation
IX	abbreviation
IY	abbreviation
Ianov	otcov
Ianová	chyžná
Ibrahim	chlap+ovia	name=first,surname
Ibrahimová	chyžná	name=surname
Ida	žena	name=first
Idin	matkin
Idka	žena+singular	name=place
Ignacio	dedo	name=first
Ignácia	funkcia+singular
Ignácov	otcov
Ignácová	chyžná
Igor	chlap+ovia	name=first
Igorov	otcov
Igorová	chyžná
Igram	dub+gen-u+singular	name=place
Ihnačák	chlap+ovia	name=surname
Ihnačákov	otcov
Ihnačáková	chyžná	name=surname
Ihrište	srdce+singular	name=place
Ihráč	stroj+singular	name=place
Ihľany	Piešťany	name=place
Ikarov	otcov
Ikarová	chyžná
Ike	kuli	name=first
Ila	žena	name=first
Ilava	žena+singular	name=place
Ildikó	lady	name=first
Iliada	žena+singular
Iliah	chlap+ovia
Iliahov	otcov
Iliahová	chyžná
Iliavka	žena+singular	name=place
Iliaš	chlap
Iliaš	stroj+singular	name=place
Iliašov	dub+singular	name=place
Iliašov	otcov
Iliašovce	nožnice+gen-ie	name=place
Iliašová	chyžná
Ilija	ulica+gen-í+singular	name=place
Ilja	hrdina	name=first
Iljov	otcov
Ille	kuli	name=surname
Ilo	lady	name=first
Ilonin	matkin
Ilýria	funkcia+singular
Ima	žena	name=first
Imeľ	chlap
Imeľ	stroj+singular	name=place
Imeľov	otcov
Imeľová	chyžná
Imo	lady	name=first
Imrich	chlap+ovia	name=first,surname
Imrichov	otcov
Imrichová	chyžná	name=surname
Imriška	žena
Inarix	chlap
Inarixov	otcov
Inarixová	chyžná
Independence	menu	name=place
Indianapolis	dub+gen-u+singular	name=place
Indiánov	otcov
Indiánová	chyžná
Indoeurópan	chlap+ovia
Indoeurópanov	otcov
Indoeurópanová	chyžná
Indonézanov	otcov
Indonézanová	chyžná
Indov	otcov
Indová	chyžná
Indočína	žena+singular
Indra	hrdina	name=surname
Indrová	chyžná	name=surname
Indy	lady	name=first
Ines	lady	name=first
Inez	lady	name=first
Inga	žena+singular	name=first
Ingeborg	lady	name=first
Inger	lady	name=first
Ingo	dedo	name=first
Ingolstadt	dub+gen-u+singular	name=place
Ingrida	žena+singular	name=first
Ingridin	matkin
Inhalatória	funkcia+singular
Inkov	otcov
Inkovia	funkcia+singular
Inna	žena	name=first
Innsbruck	dub+gen-u+mi+singular	name=place
Inovce	nožnice+gen-ie	name=place
Inovec	stroj+drop+singular
Interhotel	dub+gen-u+loc-i
Intermédia	funkcia+singular
Inuvik	dub+gen-u+singular	name=place
Ipeľka	žena+singular	name=place
Iqaluit	dub+gen-u+singular	name=place
Iračanov	otcov
Iračanová	chyžná
Ireland	lady	name=first
Irenin	matkin
Irenka	žena
Irina	žena+singular	name=first
Irkutsk	dub+gen-u+singular	name=place
Irma	žena	name=first
Irmin	matkin
Irvina	známa	name=surname
Irvine	kuli	name=first,surname
Irving	chlap+ovia	name=first
Irwin	chlap+ovia	name=first,surname
Iráncov	otcov
Iráncová	chyžná
Iránka	žena
Isa	žena	name=first
Isaacov	otcov
Isaacová	chyžná
Isabel	lady	name=first
Isabela	žena	name=first
Isabelin	matkin
Isabella	žena	name=first
Isabellin	matkin
Isfahán	dub+gen-u+singular
Isin	matkin
Isis	lady	name=first
Islamabad	dub+gen-u+singular
Islanďanov	otcov
Islanďanová	chyžná
Israel	chlap+ovia	name=first
Issa	hrdina	name=surname
Issová	chyžná	name=surname
Istebné	cestovné	name=place
Istebník	dub+singular	name=place
Istria	funkcia+singular
István	chlap+ovia	name=first
Italka	žena
Ittoqqortoormiit	dub+gen-u+singular	name=place
Itália	funkcia+singular
Ivachnová	chyžná	name=place
Ivan	chlap+ovia	name=first
Ivanice	nožnice	name=place
Ivanin	dub+gen-u+singular
Ivanin	matkin
Ivanina	žena+singular
Ivanič	chlap+ovia	name=surname
Ivaničov	otcov
Ivaničová	chyžná	name=surname
Ivanišovo	mesto+singular	name=place
Ivanišová	chyžná
Ivankin	matkin
Ivanov	otcov
Ivanovce	nožnice+gen-ie	name=place
Ivanovič	chlap+ovia	name=surname
Ivanovičová	chyžná	name=surname
Ivanová	chyžná
Ivančic	chlap+ovia	name=surname
Ivančiná	chyžná	name=place
Ivaška	hrdina	name=surname
Ivaškov	otcov
Ivašková	chyžná	name=surname
Iveta	žena+singular	name=first
Ivetin	matkin
Ivica	ulica+singular	name=first
Ivicin	matkin
Iviny	noviny	name=place
Ivka	žena	name=first
Ivkin	matkin
Ivona	žena+singular	name=first
Ivonin	matkin
Ivory	kuli	name=first,surname
Ivov	otcov
Ivová	chyžná
Iwo	dedo	name=first
Izabelin	matkin
Izaiášov	otcov
Izaiášová	chyžná
Izidor	chlap+ovia	name=first
Izidorov	otcov
Izidorová	chyžná
Izraelčanka	žena
Izraelčanov	otcov
Izraelčanová	chyžná
Izák	chlap+ovia	name=surname
Izákov	otcov
Izáková	chyžná	name=surname
Ión	chlap
Iónov	otcov
Iónová	chyžná
Iľanovo	mesto+singular	name=place
Iľja	hrdina	name=first
Iľjov	otcov
Iľjová	chyžná
Iňa	ulica+gen-í+singular	name=place
Iňačovce	nožnice+gen-ie	name=place
Iža	ulica+gen-í+singular	name=place
Ižipovce	nožnice+gen-ie	name=place
Ižkovce	nožnice+gen-ie	name=place
Ižop	dub+gen-u+singular	name=place
JAG	abbreviation
JAT	abbreviation
JC	abbreviation
JCD	abbreviation
JN	abbreviation
JPY	abbreviation
JVC	abbreviation
JZR	abbreviation
Jab	dub+singular
Jablonce	nožnice+gen-e
Jablonica	ulica+singular	name=place
Jablonka	žena+singular	name=place
Jablonov	dub+singular	name=place
Jablonové	cestovné	name=place
Jabloň	dlaň+singular	name=place
Jabloňovce	nožnice+gen-ie	name=place
Jabloňovo	mesto+singular
Jabriková	chyžná	name=place
Jace	kuli	name=first
Jacek	chlap+drop+ovia	name=first
Jackie	lady	name=first
Jackman	chlap+ovia	name=surname
Jackov	otcov
Jacková	chyžná
Jacksonov	otcov
Jacksonová	chyžná	name=surname
Jacksonville	menu	name=place
Jacky	kuli	name=first
Jacobov	otcov
Jacobová	chyžná
Jacobs	chlap+ovia	name=surname
Jacobsová	chyžná	name=surname
Jacovce	nožnice+gen-ie	name=place
Jacques	chlap+ovia	name=first,surname
Jade	lady	name=first
Jadrany	preteky
Jaggerov	otcov
Jaggerová	chyžná	name=surname
Jahn	chlap+ovia	name=surname
Jahnová	chyžná	name=surname
Jahodná	chyžná	name=place
Jahodník	dub+singular
Jahodníky	Vajnory	name=place
Jai	kuli	name=first
Jaime	kuli	name=first,surname
Jake	kuli	name=first
Jakeš	chlap+ovia	name=surname
Jakešová	chyžná	name=surname
Jakl	chlap+ovia	name=surname
Jaklovce	nožnice+gen-ie	name=place
Jaklová	chyžná	name=surname
Jakobov	otcov
Jakobová	chyžná
Jakoubek	chlap+drop+ovia	name=surname
Jakoubková	chyžná	name=surname
Jakovany	Piešťany	name=place
Jakub	chlap+ovia	name=first,surname
Jakub-2	dub+gen-u+singular	name=place
Jakuba	hrdina	name=surname
Jakubany	Piešťany	name=place
Jakubcov	otcov
Jakubcová	chyžná	name=surname
Jakubec	chlap+drop+ovia	name=surname
Jakubecová	chyžná	name=surname
Jakubek	chlap+drop+ovia	name=surname
Jakubeková	chyžná	name=surname
Jakubka	hrdina	name=surname
Jakubko	dedo	name=surname
Jakubkov	otcov
Jakubková	chyžná	name=surname
Jakubov	dub+singular	name=place
Jakubov	otcov
Jakubovany	Piešťany	name=place
Jakubová	chyžná	name=surname
Jakubík	chlap+ovia	name=surname
Jakubíkov	otcov
Jakubíková	chyžná	name=surname
Jakubček	chlap+drop+ovia	name=surname
Jakubčeková	chyžná	name=surname
Jakubčkov	otcov
Jakubčková	chyžná	name=surname
Jakubčo	dedo	name=surname
Jakubčov	otcov
Jakubčová	chyžná	name=surname
Jakubčík	chlap+ovia	name=surname
Jakubčíkov	otcov
Jakubčíková	chyžná	name=surname
Jakutsk	dub+gen-u+singular	name=place
Jakušovce	nožnice+gen-ie	name=place
Jakúbek	chlap+drop+ovia	name=surname
Jakúbeková	chyžná	name=surname
Jakúbkov	otcov
Jakúbková	chyžná	name=surname
Jakš	chlap+ovia	name=surname
Jakšová	chyžná	name=surname
Jalakšová	chyžná	name=place
Jalná	chyžná	name=place
Jalovcov	otcov
Jalovcová	chyžná	name=surname
Jalovec	chlap+drop+ovia	name=surname
Jalovec	stroj+drop+singular	name=place
Jalovecová	chyžná	name=surname
Jalová	chyžná	name=place
Jalta	žena+singular
Jalšové	cestovné	name=place
Jalšovík	dub+singular	name=place
Jamaica	ulica+gen-í+singular	name=place
Jamajčan	chlap+ia
Jamajčanka	žena
Jamajčanov	otcov
Jamajčanová	chyžná
Jamal	chlap+ovia	name=first
Jameson	chlap+ovia	name=first,surname
Jamesov	otcov
Jamesová	chyžná
Jamie	kuli	name=first
Jamník	dub+singular	name=place
Jandourek	chlap+drop+ovia	name=surname
Jandov	otcov
Jandová	chyžná	name=surname
Jandák	chlap+ovia	name=surname
Janek	chlap+drop+ovia	name=surname
Janeková	chyžná	name=surname
Janet	lady	name=first
Janeček	chlap+drop+ovia	name=surname
Janečeková	chyžná	name=surname
Janečka	hrdina	name=surname
Janečko	dedo	name=surname
Janečkov	otcov
Janečková	chyžná	name=surname
Jani	kuli	name=first,surname
Janice	nožnice	name=place
Janin	chlap
Janin	matkin
Janine	lady	name=first
Janinov	otcov
Janinová	chyžná
Janis	lady	name=first
Janka	hrdina	name=surname
Janka	žena	name=first
Jankin	matkin
Janko	dedo	name=first,surname
Jankov	otcov
Jankovce	nožnice+gen-ie	name=place
Jankovičov	otcov
Jankovičová	chyžná	name=surname
Janková	chyžná	name=surname
Janne	lady	name=first
Janota	hrdina	name=surname
Janotová	chyžná	name=surname
Janouch	chlap+ovia	name=surname
Janouchová	chyžná	name=surname
Janoušek	chlap+drop+ovia	name=surname
Janoušková	chyžná	name=surname
Janov	otcov
Janovce	nožnice+gen-ie	name=place
Janová	chyžná	name=surname
Janovík	dub+singular	name=place
Janovčan	chlap+ia
Janovčanka	žena
Janovčanov	otcov
Janovčanová	chyžná
Janočko	dedo	name=surname
Janočkov	otcov
Janočková	chyžná	name=surname
Janoš	chlap+ovia	name=surname
Janošek	chlap+drop+ovia	name=surname
Janošeková	chyžná	name=surname
Janoška	hrdina	name=surname
Janoško	dedo	name=surname
Janoškov	otcov
Janošková	chyžná	name=surname
Janošo	dedo	name=surname
Janošov	otcov
Janošová	chyžná	name=surname
Jansa	hrdina	name=surname
Jansen	chlap+ovia	name=surname
Jansenová	chyžná	name=surname
Jansová	chyžná	name=surname
Jantošovič	chlap+ovia	name=surname
Jantošovičov	otcov
Jantošovičová	chyžná	name=surname
January	lady	name=first
Janusz	chlap+ovia	name=first
Janák	chlap+ovia	name=surname
Janákov	otcov
Janáková	chyžná	name=surname
Janáčkov	otcov
Janáčková	chyžná	name=surname
Janíkov	otcov
Janíkovce	nožnice+gen-ie	name=place
Janíkovom	dub+drop+singular
Janíková	chyžná	name=surname
Janíky	Vajnory	name=place
Janíček	chlap+drop+ovia	name=surname
Janíčkov	otcov
Janíčková	chyžná	name=surname
Janča	hrdina	name=surname
Janček	chlap+drop+ovia	name=surname
Jančeková	chyžná	name=surname
Jančkov	otcov
Jančková	chyžná	name=surname
Jančo	dedo	name=surname
Jančov	otcov
Jančová	chyžná	name=surname
Jančura	hrdina	name=surname
Jančík	chlap+ovia	name=surname
Jančíková	chyžná	name=surname
Japoncov	otcov
Japoncová	chyžná
Jarabina	žena+singular	name=place
Jarabá	chyžná	name=place
Jared	chlap+ovia	name=first
Jarmilin	matkin
Jarná	chyžná	name=place
Jarok	dub+drop+singular	name=place
Jarolím	chlap+ovia	name=first
Jarolímov	otcov
Jarolímová	chyžná
Jaromír	chlap+ovia	name=first
Jaromíra	žena	name=first
Jaromírin	matkin
Jaromírov	otcov
Jaromírová	chyžná
Jaroslava	žena+singular	name=first
Jaroslavin	matkin
Jaroslavov	otcov
Jaroslavová	chyžná
Jarovnice	nožnice	name=place
Jarovčan	chlap+ia
Jarovčanka	žena
Jarovčanov	otcov
Jarovčanová	chyžná
Jarošov	otcov
Jarošová	chyžná	name=surname
Jarvis	chlap+ovia	name=first,surname
Jarvisová	chyžná	name=surname
Jasenica	ulica+singular	name=place
Jasenie	vysvedčenie+singular	name=place
Jaseno	mesto+singular	name=place
Jasenov	dub+singular	name=place
Jasenovce	nožnice+gen-ie	name=place
Jasenovo	mesto+singular	name=place
Jasenovská	chyžná	name=place
Jasenová	chyžná	name=place
Jasenové	cestovné	name=place
Jaslovce	nožnice+gen-ie	name=place
Jasmin	lady	name=first
Jasmine	lady	name=first
Jaso	mesto+singular
Jasonov	otcov
Jasonová	chyžná
Jasov	dub+singular	name=place
Jasova	žena+singular
Jasová	chyžná	name=place
Jasper	chlap+ovia	name=first
Jastrabie	vysvedčenie+singular	name=place
Jastrabá	chyžná	name=place
Jasy	preteky
Jatov	dub+singular	name=place
Javiera	žena	name=first
Javierov	otcov
Javierová	chyžná
Javorec	stroj+drop+singular	name=place
Javorina	žena+singular	name=place
Javorinka	žena+singular	name=place
Javorník	dub
Javorová	chyžná	name=place
Javorček	chlap+ovia
Javorčekov	otcov
Javorčeková	chyžná
Jay	chlap+ovia	name=first
Jayapura	žena+singular	name=place
Jaye	lady	name=first
Jayne	lady	name=first
Jazernica	ulica+singular	name=place
Jazviny	noviny	name=place
Jašíka	žena
Jean	chlap+ovia	name=first,surname
Jeanette	lady	name=first
Jeanov	otcov
Jeanová	chyžná	name=surname
Jeb	chlap+ovia	name=first
Jech	chlap+ovia	name=surname
Jechová	chyžná	name=surname
Jedinák	chlap
Jedinákov	otcov
Jedináková	chyžná
Jedlinka	žena+singular	name=place
Jedľovník	dub+singular	name=place
Jedľovská	chyžná	name=surname
Jedľovský	hlavný	name=surname
Jefferson	chlap+ovia	name=first,surname
Jeffersonová	chyžná	name=surname
Jeffov	otcov
Jeffová	chyžná
Jehlička	hrdina	name=surname
Jehličková	chyžná	name=surname
Jehova	hrdina
Jehovov	otcov
Jehovová	chyžná
Jela	žena+singular
Jelena	žena+singular	name=first
Jelenec	stroj+drop+singular	name=place
Jelica	ulica+singular
Jelka	žena+singular	name=place
Jelínek	chlap+drop+ovia	name=surname
Jelínková	chyžná	name=surname
Jelšava	žena+singular	name=place
Jelšovce	nožnice+gen-ie	name=place
Jelšovec	stroj+drop+singular	name=place
Jemenčanov	otcov
Jemenčanová	chyžná
Jena	žena+singular	name=first
Jendek	chlap+drop+ovia	name=surname
Jendeková	chyžná	name=surname
Jendkov	otcov
Jendková	chyžná	name=surname
Jenin	matkin
Jenkins	chlap+ovia	name=surname
Jenkinsová	chyžná	name=surname
Jenkovce	nožnice+gen-ie	name=place
Jenna	žena	name=first
Jennie	lady	name=first
Jennings	chlap+ovia	name=first,surname
Jenningsová	chyžná	name=surname
Jenny	lady	name=first
Jensen	chlap+ovia	name=first,surname
Jensenová	chyžná	name=surname
Jensov	otcov
Jensová	chyžná
Jeník	chlap+ovia	name=surname
Jeníkov	otcov
Jeníková	chyžná	name=surname
Jeníček	chlap+drop+ovia	name=surname
Jeníčková	chyžná	name=surname
Jenčan	chlap+ia
Jenčanka	žena
Jenčanov	otcov
Jenčanová	chyžná
Jep	chlap+ovia	name=first
Jeremiah	chlap+ovia	name=first
Jeremiášov	otcov
Jeremiášová	chyžná
Jerevan	dub+gen-u+singular	name=place
Jergaly	preteky	name=place
Jerguš	chlap+ovia	name=first
Jergušov	otcov
Jergušová	chyžná
Jericho	mesto+singular
Jermanová	chyžná	name=surname
Jerome	kuli	name=first
Jerusalem	chlap+ovia	name=surname
Jeruzalemčania	funkcia+singular
Jerzy	kuli	name=first
Jesenské	cestovné	name=place
Jeseník	dub
Jess	chlap+ovia	name=first
Jesse	kuli	name=first
Jessica	ulica+gen-í	name=first
Jessie	lady	name=first
Jestice	nožnice	name=place
Jesus	chlap+ovia	name=first,surname
Jetel	chlap+ovia	name=surname
Jetelová	chyžná	name=surname
Jethro	dedo	name=first
Jevgenijov	otcov
Jevgenijová	chyžná
Jevyan	chlap
Jevyanov	otcov
Jevyanová	chyžná
Jewel	lady	name=first
Jezersko	mesto+singular	name=place
Jezuliatko	mesto+singular
Ječmen	chlap+ovia	name=surname
Jeľcinov	otcov
Jeľcinová	chyžná
Ježek	chlap+drop+ovia	name=surname
Ježiško	dedo
Ježiškov	otcov
Ježišková	chyžná
Ježišov	otcov
Ježišová	chyžná
Ježková	chyžná	name=surname
Ježová	chyžná
Ježíšek	chlap+drop+ovia	name=surname
Jill	lady	name=first
Jillian	lady	name=first
Jimmie	kuli	name=first
Jimov	otcov
Jimová	chyžná
Jinan	dub+gen-u+singular	name=place
Jindra	hrdina	name=surname
Jindrová	chyžná	name=surname
Jindřichov	otcov
Jindřichová	chyžná
Jip	chlap+ovia	name=first
Jiri	kuli	name=first
Jirka	hrdina	name=surname
Jirkov	otcov
Jirková	chyžná	name=surname
Jirsa	hrdina	name=surname
Jirsová	chyžná	name=surname
Jirák	chlap+ovia	name=surname
Jiráková	chyžná	name=surname
Jiránek	chlap+drop+ovia	name=surname
Jiránková	chyžná	name=surname
Jirásek	chlap+drop+ovia	name=surname
Jirásková	chyžná	name=surname
Jiráček	chlap+drop+ovia	name=surname
Jiráčková	chyžná	name=surname
Jiskra	hrdina	name=surname
Jiskrová	chyžná	name=surname
Jitkin	matkin
Jizera	žena+singular
Jičín	dub+gen-u+singular
Jičínská	chyžná	name=surname
Jičínský	hlavný	name=surname
Joachim	chlap	name=first
Joachimov	otcov
Joachimová	chyžná
Joanna	žena	name=first
Joanne	lady	name=first
Joaquin	chlap+ovia	name=first
Joaquín	chlap+ovia	name=first
Jocelyn	lady	name=first
Joch	chlap+ovia	name=surname
Jochová	chyžná	name=surname
Jodi	lady	name=first
Jodie	lady	name=first
Jody	lady	name=first
Joel	chlap+ovia	name=first
Johanin	matkin
Johannesburg	dub+gen-u+singular	name=place
Johannesov	otcov
Johannesová	chyžná
Johannov	otcov
Johannová	chyžná
Johanov	otcov
Johanová	chyžná
Johansson	chlap+ovia	name=surname
Johanssonová	chyžná	name=surname
John	chlap+ovia+mi	name=first,surname
Johnnie	kuli	name=first
Johnov	otcov
Johnová	chyžná	name=surname
Johns	chlap+ovia	name=surname
Johnsonov	otcov
Johnsonová	chyžná	name=surname
Johnston	chlap+ovia	name=surname
Johnston	dub+gen-u+singular	name=place
Johnstona	známa	name=surname
Johnstone	kuli	name=surname
Johnstonová	chyžná	name=surname
Johny	kuli	name=first
Jokohama	žena+singular
Jolana	žena+singular	name=first
Jolanin	matkin
Jolie	lady	name=first
Jon	chlap+ovia	name=first,surname
Jonah	chlap+ovia	name=first
Jonas	chlap+ovia	name=first
Jonata	hrdina	name=surname
Jonathanov	otcov
Jonathanová	chyžná
Jonatov	otcov
Jonatová	chyžná	name=surname
Jonatán	chlap
Jonatánov	otcov
Jonatánová	chyžná
Jonesov	otcov
Jonesová	chyžná	name=surname
Joni	kuli	name=first
Jonny	kuli	name=first
Jonov	otcov
Jonová	chyžná	name=surname
Jonák	chlap+ovia	name=surname
Jonáková	chyžná	name=surname
Jonášov	otcov
Jonášovo	mesto+singular
Jonášová	chyžná
Jordan	chlap+ovia	name=first,surname
Jordana	žena	name=first
Jordanov	otcov
Jordanová	chyžná	name=surname
Jordi	kuli	name=first
Jordán	dub+gen-u+singular
Jordánec	stroj+drop+singular
Jordánka	žena
Jordánčanov	otcov
Jordánčanová	chyžná
Jorge	kuli	name=first
Jos	chlap+ovia	name=first
Jose	kuli	name=first
Josefa	žena	name=first
Josefin	matkin
Josefina	žena	name=first
Josefov	otcov
Josefová	chyžná
Josephine	lady	name=first
Josephov	otcov
Josephová	chyžná
Josh	chlap+ovia	name=first
Joshuov	otcov
Joshuová	chyžná
Josip	chlap+ovia	name=first
Josipa	žena	name=first
Joska	hrdina	name=surname
Josková	chyžná	name=surname
Journey	lady	name=first
Jourová	chyžná	name=surname
Jovice	nožnice	name=place
Jovsa	žena+singular	name=place
Joy	lady	name=first
Joyce	kuli	name=surname
Joyce	lady	name=first
Jozef	chlap+ovia	name=first
Jozefina	žena+singular
Jozefka	žena
Jozefov	otcov
Jozefová	chyžná
Jozefína	žena+singular	name=first
Jozefínin	matkin
Jozua	hrdina
Jozuov	otcov
Jozuová	chyžná
Jožkov	otcov
Jožková	chyžná
Jožov	otcov
Jožová	chyžná
Juan	chlap	name=first,surname
Juanov	otcov
Juanová	chyžná
Juba	žena+singular	name=place
Judd	chlap+ovia	name=first
Judea	idea+singular
Judge	kuli	name=first,surname
Judi	lady	name=first
Judit	lady	name=first
Judita	žena	name=first
Juditin	matkin
Judy	lady	name=first
Judáš	chlap
Judášov	otcov
Judášová	chyžná
Juh	dub+gen-u+singular	name=place
Juhoafričanov	otcov
Juhoafričanová	chyžná
Juhoameričanov	otcov
Juhoameričanová	chyžná
Juhokórejčanov	otcov
Juhokórejčanová	chyžná
Juhoslovanov	otcov
Juhoslovanová	chyžná
Juhás	chlap+ovia	name=surname
Juhásov	otcov
Juhásová	chyžná	name=surname
Juhász	chlap+ovia	name=surname
Juhászov	otcov
Juhászová	chyžná	name=surname
Jujuy	menu	name=place
Jules	chlap+ovia	name=first
Julian	chlap+ovia	name=first
Juliana	žena+long	name=first
Julianin	matkin
Julianne	lady	name=first
Julie	lady	name=first
Julienov	otcov
Julienová	chyžná
Juliet	lady	name=first
Juliin	matkin
Juliov	otcov
Juliová	chyžná
Julius	chlap+classical+ovia	name=first
Juliána	žena+singular
Julov	otcov
Julová	chyžná
Julínek	chlap+drop+ovia	name=surname
Jumper	dub+gen-u+loc-i+singular
Junas	chlap+ovia	name=surname
Junasov	otcov
Junasová	chyžná	name=surname
Junckerov	otcov
Junckerová	chyžná	name=surname
June	lady	name=first
Juneau	menu	name=place
Junek	chlap+drop+ovia	name=surname
Jung	chlap+ovia	name=surname
Junga	hrdina	name=surname
Jungová	chyžná	name=surname
Junk	chlap+ovia	name=surname
Junková	chyžná	name=surname
Junás	chlap+ovia	name=surname
Junásov	otcov
Junásová	chyžná	name=surname
Junáš	chlap+ovia	name=surname
Junášov	otcov
Junášová	chyžná	name=surname
Jur	dub+singular	name=place
Juraj	chlap+ovia	name=first
Jurajov	otcov
Jurajová	chyžná
Juran	chlap
Juranov	otcov
Juranová	chyžná
Jurek	chlap+drop+ovia	name=surname
Jureková	chyžná	name=surname
Jurečka	hrdina	name=surname
Jurečková	chyžná	name=surname
Juri	kuli	name=first
Jurijov	otcov
Jurijová	chyžná
Jurina	hrdina	name=surname
Jurina	žena+singular
Jurinov	otcov
Jurinová	chyžná	name=surname
Jurka	hrdina	name=surname
Jurkov	otcov
Jurkovičov	otcov
Jurkovičová	chyžná	name=surname
Jurková	chyžná	name=surname
Jurov	otcov
Jurová	chyžná	name=place
Jurské	cestovné	name=place
Juráš	chlap+ovia	name=surname
Jurášov	otcov
Jurášová	chyžná	name=surname
Juríkov	otcov
Juríková	chyžná	name=surname
Jurča	hrdina	name=surname
Jurčina	hrdina	name=surname
Jurčinov	otcov
Jurčinová	chyžná	name=surname
Jurčo	dedo	name=surname
Jurčov	otcov
Jurčová	chyžná	name=surname
Jussi	kuli	name=first
Justice	lady	name=first
Justina	žena	name=first
Justinov	otcov
Justinová	chyžná
Justov	otcov
Justová	chyžná
Justus	chlap+classical+ovia
Justína	žena+singular	name=first
Justínin	matkin
Jáchym	chlap+ovia	name=surname
Jáchymov	dub+singular
Jáchymov	otcov
Jáchymová	chyžná	name=surname
Jágr	chlap+ovia	name=surname
Jágrová	chyžná	name=surname
Ján	chlap+ovia	name=first,surname
Ján-2	dub+singular	name=place
Jáno	dedo	name=surname
Jánosov	otcov
Jánosová	chyžná
Jánov	otcov
Jánovce	nožnice+gen-ie	name=place
Jánová	chyžná	name=surname
Jánoš	chlap+ovia	name=surname
Jánoška	hrdina	name=surname
Jánoško	dedo	name=surname
Jánoškov	otcov
Jánošková	chyžná	name=surname
Jánošov	otcov
Jánošovka	žena+singular	name=place
Jánošová	chyžná	name=surname
Jánošíkov	otcov
Jánošíkovo	mesto+singular	name=place
Jánošíková	chyžná	name=surname,place
Jánská	chyžná	name=surname
Jánský	hlavný	name=surname
Jánus	chlap+classical+ovia+ami
Jánusov	otcov
Jára	hrdina	name=surname
Jáva	žena+singular
Jávan	chlap+ia
Jávanka	žena
Jávankina	žena+singular
Jávanov	otcov
Jávanová	chyžná
Jäger	chlap+ovia	name=surname
Jägerová	chyžná	name=surname
Jícha	hrdina	name=surname
Jíchová	chyžná	name=surname
Jílek	chlap+drop+ovia	name=surname
Jílková	chyžná	name=surname
Jíra	hrdina	name=surname
Jírovcová	chyžná	name=surname
Jírovec	chlap+drop+ovia	name=surname
Jírová	chyžná	name=surname
Jób	chlap+ovia
Jóbov	otcov
Jóbová	chyžná
Júda	hrdina
Júdov	otcov
Júdová	chyžná
Júliin	matkin
Júliov	otcov
Júliová	chyžná
Júliusov	otcov
Jürgen	chlap+ovia	name=first
KA	abbreviation
KAD	abbreviation
KB	abbreviation
KBS	abbreviation
KDU	abbreviation
KE	abbreviation
KFOR	abbreviation
KK	abbreviation
KKC	abbreviation
KN	abbreviation
KNV	abbreviation
KNX	abbreviation
KO	abbreviation
KOZ	abbreviation
KP	abbreviation
KR	abbreviation
KRPE	abbreviation
KSSZ	abbreviation
KST	abbreviation
KV	abbreviation
KVP	abbreviation
KX	abbreviation
Kabelová	chyžná	name=surname
Kabátek	chlap+drop+ovia	name=surname
Kabátková	chyžná	name=surname
Kadaň	stroj+singular
Kadence	lady	name=first
Kadlec	chlap+ovia	name=surname
Kadlecov	otcov
Kadlecová	chyžná	name=surname
Kafkov	otcov
Kafková	chyžná
Kai	kuli	name=first
Kaifáš	chlap
Kaifášov	otcov
Kaifášová	chyžná
Kain	chlap+ovia	name=surname
Kainov	otcov
Kainová	chyžná
Kaiser	chlap+ovia	name=surname
Kaiserová	chyžná	name=surname
Kaj	chlap+ovia	name=first
Kajal	dub+gen-u+singular	name=place
Kajňa	ulica+gen-í+singular	name=place
Kalameny	Vajnory	name=place
Kalaš	chlap+ovia	name=surname
Kalašová	chyžná	name=surname
Kaledónia	funkcia+singular
Kaleh	chlap+ovia
Kalehov	otcov
Kalehová	chyžná
Kalenz	chlap
Kalenzov	otcov
Kalenzová	chyžná
Kali	lady	name=first
Kalifornčan	chlap+ia
Kalifornčanov	otcov
Kalifornčanová	chyžná
Kalina	hrdina	name=surname
Kaliningrad	dub+gen-u+singular	name=place
Kalinka	žena+singular	name=place
Kalinkovo	mesto+singular	name=place
Kalinov	dub+singular	name=place
Kalinov	otcov
Kalinovo	mesto+singular	name=place
Kalinová	chyžná	name=surname
Kalinčiakovo	mesto+singular	name=place
Kaliská	chyžná	name=surname
Kaliský	hlavný	name=surname
Kalivoda	hrdina	name=surname
Kalivodová	chyžná	name=surname
Kaliňákov	otcov
Kaliňáková	chyžná	name=surname
Kalištie	vysvedčenie+singular
Kalkata	žena+singular	name=place
Kalle	kuli	name=first
Kalnica	ulica+singular	name=place
Kalnište	srdce+singular	name=place
Kalná	chyžná	name=place
Kalník	dub+singular	name=place
Kalonda	žena+singular	name=place
Kalous	chlap+ovia	name=surname
Kalousek	chlap+drop+ovia	name=surname
Kalousková	chyžná	name=surname
Kalousová	chyžná	name=surname
Kaloša	ulica+gen-í+singular	name=place
Kaluža	ulica+gen-í+singular	name=place
Kalvina	žena+singular
Kalvoda	hrdina	name=surname
Kalvodová	chyžná	name=surname
Kalypso	mesto+singular
Kaláb	chlap+ovia	name=surname
Kalábová	chyžná	name=surname
Kalábria	funkcia+singular
Kalíšek	chlap+drop+ovia	name=surname
Kalša	ulica+gen-í+singular	name=place
Kamanová	chyžná	name=place
Kamarád	chlap+ovia	name=surname
Kambodžan	chlap+ia
Kambodžanov	otcov
Kambodžanová	chyžná
Kamenec	stroj+drop+singular	name=place
Kamenica	ulica+singular	name=place
Kameničany	Piešťany	name=place
Kameničná	chyžná	name=place
Kameník	chlap+ovia	name=surname
Kameníková	chyžná	name=surname
Kamenín	dub+singular	name=place
Kamenína	žena+singular
Kamenínska	žena+singular
Kamerunčanov	otcov
Kamerunčanová	chyžná
Kameňany	Piešťany	name=place
Kami	lady	name=first
Kamienka	žena+singular	name=place
Kamil	chlap+ovia	name=first
Kamilin	matkin
Kamilov	otcov
Kamilová	chyžná
Kamp	chlap+ovia	name=surname
Kampala	žena+singular	name=place
Kampová	chyžná	name=surname
Kamínek	chlap+drop+ovia	name=surname
Kamínková	chyžná	name=surname
Kamčatka	žena	name=place
Kanaďanov	otcov
Kanaďanová	chyžná
Kanaš	stroj+singular	name=place
Kaniak	chlap+ovia	name=surname
Kaniakov	otcov
Kaniaková	chyžná	name=surname
Kanianka	žena+singular	name=place
Kanton	dub+gen-u+singular
Kantov	otcov
Kantová	chyžná	name=surname
Kantábria	funkcia+singular
Kanye	kuli	name=first
Kapek	chlap+drop+ovia	name=surname
Kapince	nožnice+gen-ie	name=place
Kapišová	chyžná	name=place
Kapková	chyžná	name=surname
Kaplna	žena+singular	name=place
Kaplánka	žena
Kapoňa	ulica+gen-í+singular	name=place
Kapr	chlap+ovia	name=surname
Kaprová	chyžná	name=surname
Kapušany	Piešťany	name=place
Kapverdy	preteky	name=place
Kapverdčanov	otcov
Kapverdčanová	chyžná
Kapšťan	chlap+ia
Kapšťanov	otcov
Kapšťanová	chyžná
Karamanlis	chlap+ovia
Karamanlisov	otcov
Karamanlisová	chyžná
Karim	chlap+ovia	name=first
Karimov	otcov
Karina	žena+singular	name=first
Karinin	matkin
Karlin	matkin
Karlo	dedo	name=first
Karlov	otcov
Karlová	chyžná	name=place
Karlsruhe	menu	name=place
Karlsson	chlap+ovia	name=surname
Karlssonová	chyžná	name=surname
Karlík	chlap+ovia	name=surname
Karlíková	chyžná	name=surname
Karná	chyžná	name=place
Karolina	žena+singular	name=first
Karolinin	matkin
Karolov	otcov
Karolová	chyžná
Karolínin	matkin
Karolínka	žena
Karosa	žena+gen-bare+singular
Kartonážka	žena
Kartágincov	otcov
Kartágincová	chyžná
Karul	chlap+ovia	name=surname
Karulov	otcov
Karulová	chyžná	name=surname
Karun	chlap
Karunov	otcov
Karunová	chyžná
Karásek	chlap+drop+ovia	name=surname
Karásková	chyžná	name=surname
Kas	chlap+ovia	name=surname
Kasl	chlap+ovia	name=surname
Kaslová	chyžná	name=surname
Kasper	chlap+ovia	name=first,surname
Kasperová	chyžná	name=surname
Kassel	dub+gen-u+singular
Kastília	funkcia+singular
Kasík	chlap+ovia	name=surname
Kasíková	chyžná	name=surname
Kataláncov	otcov
Kataláncová	chyžná
Katalánka	žena
Katarina	žena	name=first
Katarína	žena+singular	name=first
Katarínin	matkin
Katarínina	žena+singular
Katarínka	žena
Katarčanov	otcov
Katarčanová	chyžná
Katerina	žena+singular
Kateřinin	matkin
Katherine	lady	name=first
Kathleen	lady	name=first
Kathryn	lady	name=first
Kathy	lady	name=first
Katica	ulica+singular
Katie	lady	name=first
Katilína	žena+singular
Katina	žena+singular
Katja	ulica+gen-í	name=first
Katka	žena	name=first
Katkin	matkin
Katolická	chyžná	name=surname
Katolický	hlavný	name=surname
Katrina	žena	name=first
Katruša	ulica+gen-í+singular
Katuška	žena
Katy	lady	name=first
Katz	chlap+ovia	name=surname
Katzová	chyžná	name=surname
Katúň	stroj+singular	name=place
Kaufman	chlap+ovia	name=surname
Kaufmann	chlap+ovia	name=surname
Kaufmannová	chyžná	name=surname
Kaufmanová	chyžná	name=surname
Kaunas	dub+gen-u+singular
Kava	žena+singular	name=place
Kavalír	chlap+ovia	name=surname
Kavalírová	chyžná	name=surname
Kavan	chlap+ovia	name=surname
Kavanová	chyžná	name=surname
Kavasch	chlap+ovia	name=surname
Kavaschov	otcov
Kavaschová	chyžná	name=surname
Kavečany	Piešťany	name=place
Kawasaki	menu	name=place
Kay	chlap+ovia	name=first,surname
Kaya	funkcia	name=first
Kaye	lady	name=first
Kazachov	otcov
Kazachová	chyžná
Kazakovo	mesto+singular
Kazaška	žena
Kazik	chlap+ovia	name=surname
Kazikov	otcov
Kaziková	chyžná	name=surname
Kazimír	chlap+ovia	name=first
Kazimír-2	dub+loc-i+singular	name=place
Kazimírov	otcov
Kazimírová	chyžná
Kazík	chlap+ovia	name=surname
Kazíkov	otcov
Kazíková	chyžná	name=surname
Kačanov	dub+singular	name=place
Kače	nožnice	name=place
Kačenka	žena
Kačer	chlap+ovia	name=surname
Kačerov	otcov
Kačerová	chyžná	name=surname
Kaľamenová	chyžná	name=place
Kaľava	žena+singular	name=place
Kaňka	hrdina	name=surname
Kaňkovský	hlavný	name=surname
Kaňková	chyžná	name=surname
Kaňuch	chlap+ovia	name=surname
Kaňuchov	otcov
Kaňuchová	chyžná	name=surname
Kaš	chlap
Kašlík	chlap
Kašlíkov	otcov
Kašlíková	chyžná
Kašmírčan	chlap+ia
Kašmírčanov	otcov
Kašmírčanová	chyžná
Kašov	dub+singular	name=place
Kašov	otcov
Kašová	chyžná
Kašpar	chlap+ovia	name=surname
Kašparová	chyžná	name=surname
Kašpárek	chlap+drop+ovia	name=surname
Kašpárková	chyžná	name=surname
Kaštan	chlap+ovia	name=surname
Kaštanová	chyžná	name=surname
Kašub	dub+gen-u+singular
Kašík	chlap+ovia	name=surname
Kašíková	chyžná	name=surname
Keana	známa	name=surname
Keane	kuli	name=surname
Keanu	atašé	name=first
Kearney	chlap+ovia	name=surname
Keatonov	otcov
Keatonová	chyžná	name=surname
Keblov	dub+singular	name=place
Kec	chlap+ovia	name=surname
Kecerovce	nožnice+gen-ie	name=place
Kechnec	stroj+drop+singular	name=place
Kecskemét	dub+gen-u+singular
Keenan	chlap+ovia	name=first,surname
Keira	žena	name=first
Keirin	matkin
Keithov	otcov
Keithová	chyžná
Kejval	chlap+ovia	name=surname
Kejvalová	chyžná	name=surname
Kelemen	chlap+ovia	name=surname
Kelemenov	otcov
Kelemenová	chyžná	name=surname
Kelin	chlap
Kelinov	otcov
Kelinová	chyžná
Keller	chlap+ovia	name=surname
Kellerová	chyžná	name=surname
Kelley	chlap+ovia	name=first,surname
Kelleyová	chyžná	name=surname
Kellner	chlap+ovia	name=surname
Kellnerová	chyžná	name=surname
Kello	dedo	name=surname
Kellov	otcov
Kellová	chyžná	name=surname
Kelo	dedo	name=surname
Kelov	otcov
Kelová	chyžná	name=surname
Kelsey	lady	name=first
Keltov	otcov
Keltová	chyžná
Kelča	ulica+gen-í+singular	name=place
Kelčov	dub+singular	name=place
Ken	chlap+ovia	name=first
Kendall	chlap+ovia	name=first
Kende	kuli	name=surname
Kendeová	chyžná	name=surname
Kendereš	stroj+singular	name=place
Kendice	nožnice	name=place
Kendra	hrdina	name=surname
Kendrick	chlap+ovia	name=first
Kendrov	otcov
Kendrová	chyžná	name=surname
Kenneth	chlap+ovia	name=first
Kenny	kuli	name=first,surname
Kennyová	chyžná	name=surname
Kent	chlap+ovia	name=first,surname
Kentová	chyžná	name=surname
Kenya	funkcia	name=first
Keníž	chlap+ovia	name=surname
Kenížov	otcov
Kenížová	chyžná	name=surname
Keplerov	otcov
Keplerová	chyžná
Ker	chlap+ovia	name=surname
Kerberová	chyžná	name=surname
Kergueleny	menu	name=place
Kern	chlap+ovia	name=surname
Kernová	chyžná	name=surname
Kerov	otcov
Kerová	chyžná	name=surname
Kerr	chlap+ovia	name=surname
Kerrová	chyžná	name=surname
Kerry	lady	name=first
Kertágo	mesto+singular
Kesov	dub+singular	name=place
Kesovce	nožnice+gen-ie	name=place
Kessler	chlap+ovia	name=surname
Kesslerová	chyžná	name=surname
Kesy	preteky	name=place
Kevice	nožnice	name=place
Kevinov	otcov
Kevinová	chyžná
Key	chlap+ovia	name=surname
Keyová	chyžná	name=surname
Kečkovce	nožnice+gen-ie	name=place
Kečovo	mesto+singular	name=place
Keňan	chlap+ia
Keňanka	žena
Keňanov	otcov
Keňanová	chyžná
Keť	dlaň+singular	name=place
Khalid	chlap+ovia	name=first
Khan	chlap+ovia	name=surname
Khanová	chyžná	name=surname
Kia	funkcia	name=first
Kiar	dub+loc-i+singular	name=place
Kiarov	dub+singular	name=place
Kick	chlap+ovia	name=first
Kielce	menu	name=place
Kigali	menu	name=place
Kiki	lady	name=first
Kilimandžáro	mesto+singular
Kilián	chlap+ovia	name=surname
Kiliánová	chyžná	name=surname
Killer	chlap+ovia	name=surname
Kima	hrdina	name=surname
Kimberly	lady	name=first
Kimová	chyžná	name=surname
Kincl	chlap+ovia	name=surname
Kinclová	chyžná	name=surname
Kindl	chlap+ovia	name=surname
Kindlová	chyžná	name=surname
Kingston	chlap+ovia	name=first,surname
Kingstonová	chyžná	name=surname
Kinsey	lady	name=first
Kinshasa	žena+singular	name=place
Kinská	chyžná	name=surname
Kinský	hlavný	name=surname
Kinčeš	chlap
Kinčeš	stroj+singular	name=place
Kinčešov	otcov
Kinčešová	chyžná
Kira	žena	name=first
Kirby	kuli	name=first,surname
Kirbyová	chyžná	name=surname
Kirgizka	žena
Kirgizov	otcov
Kirgizová	chyžná
Kiribatčan	chlap+ia
Kiribatčanka	žena
Kiribatčanov	otcov
Kiribatčanová	chyžná
Kirin	matkin
Kiritimati	menu	name=place
Kirk	chlap+ovia	name=first,surname
Kirková	chyžná	name=surname
Kirov	dub+singular	name=place
Kirschner	chlap+ovia	name=surname
Kirschnerová	chyžná	name=surname
Kirsten	lady	name=first
Kis	chlap+ovia	name=surname
Kisel	chlap+ovia	name=surname
Kisela	hrdina	name=surname
Kiselov	otcov
Kiselová	chyžná	name=surname
Kiseľ	chlap+ovia	name=surname
Kiseľa	hrdina	name=surname
Kiseľov	otcov
Kiseľová	chyžná	name=surname
Kiskov	otcov
Kisková	chyžná	name=surname
Kiss	chlap+ovia	name=surname
Kissov	otcov
Kissová	chyžná	name=surname
Kita	žena+singular	name=place
Kittel	chlap+ovia	name=surname
Kitty	lady	name=first
Kišiňov	dub+gen-u+singular	name=place
Kišovce	nožnice+gen-ie	name=place
Klacek	chlap+drop+ovia	name=surname
Kladzany	Piešťany	name=place
Klapač	chlap+ovia	name=surname
Klapačov	otcov
Klapačová	chyžná	name=surname
Klapka	hrdina	name=surname
Klapko	dedo	name=surname
Klapkov	otcov
Klapková	chyžná	name=surname
Klapáč	chlap+ovia	name=surname
Klapáčov	otcov
Klapáčová	chyžná	name=surname
Klara	žena	name=first
Klasov	dub+singular	name=place
Klastava	žena+singular	name=place
Klatovy	preteky
Klaudiin	matkin
Klausov	otcov
Klausová	chyžná
Kleinov	otcov
Kleinová	chyžná	name=surname
Klement	chlap+ovia	name=first
Klementov	otcov
Klementová	chyžná
Klenov	dub+singular	name=place
Klenovec	stroj+drop+singular	name=place
Klenová	chyžná	name=place
Kleopatra	žena+singular
Klepáč	chlap+ovia	name=surname
Klepáč	stroj+singular
Klepáčov	otcov
Klepáčová	chyžná	name=surname
Klečenov	dub+singular	name=place
Kleňany	Piešťany	name=place
Klieština	žena+singular	name=place
Klima	hrdina	name=surname
Klimek	chlap+drop+ovia	name=surname
Klimeková	chyžná	name=surname
Kliment	chlap+ovia	name=first
Klimentov	otcov
Klimeš	chlap+ovia	name=surname
Klimešová	chyžná	name=surname
Klimko	dedo	name=surname
Klimkov	otcov
Klimkovič	chlap+ovia	name=surname
Klimkovičov	otcov
Klimkovičová	chyžná	name=surname
Klimková	chyžná	name=surname
Klimo	dedo	name=surname
Klimov	otcov
Klimová	chyžná	name=surname
Klimtov	otcov
Klimtová	chyžná	name=surname
Klimáček	chlap+drop+ovia	name=surname
Klimáčeková	chyžná	name=surname
Klimáčkov	otcov
Klimáčková	chyžná	name=surname
Klin	dub+gen-u+singular	name=place
Klička	hrdina	name=surname
Kližan	chlap+ovia	name=surname
Kližanov	otcov
Kližanová	chyžná	name=surname
Klobouk	chlap+ovia	name=surname
Klobouková	chyžná	name=surname
Klobouček	chlap+drop+ovia	name=surname
Kloboučková	chyžná	name=surname
Klobušice	nožnice	name=place
Klokoč	chlap+ovia	name=surname
Klokoč	stroj+singular	name=place
Klokočina	žena+singular	name=place
Klokočov	dub+singular	name=place
Klokočov	otcov
Klokočova	žena+singular
Klokočová	chyžná	name=surname
Klopačka	hrdina	name=surname
Klopačkov	otcov
Klopačková	chyžná	name=surname
Klose	kuli	name=surname
Klouček	chlap+drop+ovia	name=surname
Kloučková	chyžná	name=surname
Klubina	žena+singular	name=place
Kluka	hrdina	name=surname
Klukany	Piešťany	name=place
Kluknava	žena+singular	name=place
Kluková	chyžná	name=surname
Klusová	chyžná
Klusáček	chlap+drop+ovia	name=surname
Klusáčková	chyžná	name=surname
Kluzák	chlap+ovia	name=surname
Kluž	stroj+gen-u+singular
Klára	žena	name=first
Klárin	matkin
Klásek	chlap+drop+ovia	name=surname
Klásková	chyžná	name=surname
Klátová	chyžná
Kláštor	dub+gen-u+singular	name=place
Klímová	chyžná	name=surname
Klíčová	chyžná	name=surname
Klíž	stroj+singular	name=place
Klížska	žena+singular
Klčov	dub+singular	name=place
Klčovany	Piešťany	name=place
Klčovo	mesto+singular	name=place
Kmentová	chyžná
Kmeť	chlap+ovia	name=surname
Kmeťov	otcov
Kmeťovce	nožnice+gen-ie	name=place
Kmeťovo	mesto+singular	name=place
Kmeťová	chyžná	name=surname
Kmínek	chlap+drop+ovia	name=surname
Knedlík	chlap+ovia	name=surname
Knedlíková	chyžná	name=surname
Knight	chlap+ovia	name=surname
Knightová	chyžná	name=surname
Knihová	chyžná	name=surname
Knižková	chyžná
Knoflíček	chlap+drop+ovia	name=surname
Knot	chlap+ovia	name=surname
Knotek	chlap+drop+ovia	name=surname
Knotková	chyžná	name=surname
Knotová	chyžná	name=surname
Knox	chlap+ovia	name=first,surname
Knoxová	chyžná	name=surname
Knoxville	menu	name=place
Kníže	kuli	name=surname
Knížek	chlap+drop+ovia	name=surname
Knížková	chyžná	name=surname
Kobe	kuli	name=first
Kobeliarovo	mesto+singular	name=place
Kobielska	známa	name=surname
Kobielskeová	chyžná	name=surname
Kobielsky	známy	name=surname
Kobielská	chyžná	name=surname
Kobielský	hlavný	name=surname
Kobliha	hrdina	name=surname
Koblihová	chyžná	name=surname
Koblížek	chlap+drop+ovia	name=surname
Koblížková	chyžná	name=surname
Kobylnice	nožnice	name=place
Kobyly	noviny	name=place
Kobza	žena+singular
Koc	chlap+ovia	name=surname
Koceľovce	nožnice+gen-ie	name=place
Koch	chlap+ovia	name=surname
Kochanovce	nožnice+gen-ie	name=place
Kochnáč	stroj+singular	name=place
Kochová	chyžná	name=surname
Kocian	chlap+ovia	name=surname
Kocianov	otcov
Kocianová	chyžná	name=surname
Kociha	žena+singular	name=place
Kocián	chlap+ovia	name=surname
Kociánov	otcov
Kociánová	chyžná	name=surname
Kocka	hrdina	name=surname
Kocka	žena+singular	name=place
Kockov	otcov
Kocková	chyžná	name=surname
Kocman	chlap+ovia	name=surname
Kocmanová	chyžná	name=surname
Kocour	chlap+ovia	name=surname
Kocourek	chlap+drop+ovia	name=surname
Kocourkov	otcov
Kocourková	chyžná	name=surname
Kocourov	otcov
Kocourová	chyžná	name=surname
Kocov	otcov
Kocová	chyžná	name=surname
Kocur	chlap+ovia	name=surname
Kocurany	Piešťany	name=place
Kocurice	nožnice	name=place
Kocurov	otcov
Kocurová	chyžná	name=surname
Kocáb	chlap+ovia	name=surname
Kocábová	chyžná	name=surname
Kocák	chlap+ovia	name=surname
Kocákov	otcov
Kocáková	chyžná	name=surname
Kocúr	chlap+ovia	name=surname
Kocúrik	chlap+ovia	name=surname
Kocúrikov	otcov
Kocúriková	chyžná	name=surname
Kocúrkovo	mesto+singular
Kocúrov	otcov
Kocúrová	chyžná	name=surname
Kodet	chlap+ovia	name=surname
Kodetová	chyžná	name=surname
Kodeš	chlap+ovia	name=surname
Kodešová	chyžná	name=surname
Kodl	chlap+ovia	name=surname
Kodlová	chyžná	name=surname
Kodym	chlap+ovia	name=surname
Kodymová	chyžná	name=surname
Kofola	žena+singular	name=other
Kofroň	chlap+ovia	name=surname
Kohlov	otcov
Kohlová	chyžná
Kohn	chlap+ovia	name=surname
Kohnová	chyžná	name=surname
Kohout	chlap+ovia	name=surname
Kohoutek	chlap+drop+ovia	name=surname
Kohoutková	chyžná	name=surname
Kohoutov	otcov
Kohoutová	chyžná	name=surname
Kohák	chlap+ovia	name=surname
Kojatice	nožnice	name=place
Kojšov	dub+singular	name=place
Koka	žena
Kokava	žena+singular	name=place
Kokeš	chlap+ovia	name=surname
Kokešová	chyžná	name=surname
Kokotka	žena
Kokoška	hrdina	name=surname
Kokošková	chyžná	name=surname
Kokošovce	nožnice+gen-ie	name=place
Kokšov	dub+singular	name=place
Kolačkov	dub+singular	name=place
Kolačno	mesto+singular	name=place
Kolačín	dub+singular	name=place
Kolba	žena+singular
Kolbasov	dub+singular	name=place
Kolbovce	nožnice+gen-ie	name=place
Kolek	chlap+drop+ovia	name=surname
Kolen	chlap+ovia	name=surname
Koleno	dedo	name=surname
Kolenov	otcov
Kolenová	chyžná	name=surname
Kolesár	chlap+ovia	name=surname
Kolesárov	otcov
Kolesárová	chyžná	name=surname
Koleček	chlap+drop+ovia	name=surname
Kolečková	chyžná	name=surname
Kolibabovce	nožnice+gen-ie	name=place
Kolinovce	nožnice+gen-ie	name=place
Kolková	chyžná	name=surname
Koller	chlap+ovia	name=surname
Kollerová	chyžná	name=surname
Kollárov	otcov
Kollárová	chyžná	name=surname
Kolman	chlap+ovia	name=surname
Kolmanová	chyžná	name=surname
Kolnik	chlap+ovia	name=surname
Kolnikov	otcov
Kolniková	chyžná	name=surname
Kolník	chlap+ovia	name=surname
Kolníkov	otcov
Kolníková	chyžná	name=surname
Koloman	chlap+ovia	name=first
Kolomanov	otcov
Kolomanová	chyžná
Kolombo	mesto+singular	name=place
Kolonica	ulica+singular	name=place
Kolta	žena+singular	name=place
Kolumbijka	žena
Kolumbijčanov	otcov
Kolumbijčanová	chyžná
Kolumbov	otcov
Kolumbová	chyžná
Kolár	chlap+ovia	name=surname
Koláre	Tesáre	name=place
Kolárov	otcov
Kolárovice	nožnice	name=place
Kolárová	chyžná	name=surname
Koláček	chlap+drop+ovia	name=surname
Koláčková	chyžná	name=surname
Kolínská	chyžná	name=surname
Kolínský	hlavný	name=surname
Kolíňany	Piešťany	name=place
Kolónia	funkcia+singular	name=place
Komanica	ulica+singular	name=place
Komenská	chyžná	name=surname
Kominterna	žena+singular
Komjatice	nožnice	name=place
Komjatná	chyžná	name=place
Komory	preteky	name=place
Komorčanov	otcov
Komorčanová	chyžná
Komov	dub+singular	name=place
Komoča	ulica+gen-í+singular	name=place
Komárany	Piešťany	name=place
Komárek	chlap+drop+ovia	name=surname
Komárková	chyžná	name=surname
Komárnik	dub+singular	name=place
Komárov	dub+singular	name=place
Komárovce	nožnice+gen-ie	name=place
Komínek	chlap+drop+ovia	name=surname
Komínková	chyžná	name=surname
Kongresovo	mesto+singular
Koniarovce	nožnice+gen-ie	name=place
Konkoľ	stroj+singular	name=place
Konopka	hrdina	name=surname
Konopkov	otcov
Konopková	chyžná	name=surname
Konrad	chlap+ovia	name=first,surname
Konrádov	otcov
Konrádovce	nožnice+gen-ie	name=place
Konrádová	chyžná	name=surname
Konská	chyžná	name=place
Konské	cestovné	name=place
Konstanca	ulica+gen-í+singular
Konstantin	chlap+ovia	name=first
Konstantinov	otcov
Kontová	chyžná
Konvička	hrdina	name=surname
Konvičková	chyžná	name=surname
Koníková	chyžná
Konôpka	hrdina	name=surname
Konôpkov	otcov
Konôpková	chyžná	name=surname
Končitá	chyžná	name=place
Konštantínov	otcov
Konštantínová	chyžná
Konžan	chlap+ia
Konžanov	otcov
Konžanová	chyžná
Kopa	hrdina	name=surname
Kopanice	nožnice	name=place
Kopanina	žena+singular
Kopecká	chyžná	name=surname
Kopecký	hlavný	name=surname
Kopenec	stroj+drop+singular
Kopernica	ulica+singular	name=place
Kopernikov	otcov
Koperniková	chyžná
Koperníkov	dub+gen-u+singular
Kopeček	chlap+drop+ovia	name=surname
Kopečková	chyžná	name=surname
Kopečná	chyžná	name=surname
Kopečný	hlavný	name=surname
Kopic	chlap+ovia	name=surname
Kopicová	chyžná	name=surname
Kopl	chlap+ovia	name=surname
Koplotovce	nožnice+gen-ie	name=place
Kopov	otcov
Kopová	chyžná	name=surname
Kopp	chlap+ovia	name=surname
Koppa	hrdina	name=surname
Koppov	otcov
Koppová	chyžná	name=surname
Koprivnica	ulica+singular	name=place
Kopráš	stroj+singular	name=place
Kopál	chlap
Kopálov	otcov
Kopálová	chyžná
Kopčany	Piešťany	name=place
Kopčianska	žena+singular
Korbel	chlap+ovia	name=surname
Korbelová	chyžná	name=surname
Korbin	dub+gen-u+singular
Korcov	otcov
Korcovo	mesto+singular
Korcová	chyžná	name=surname
Kordillery	noviny
Kordíky	Vajnory	name=place
Korec	chlap+drop+ovia	name=surname
Korecová	chyžná	name=surname
Korejovce	nožnice+gen-ie	name=place
Korey	chlap+ovia	name=first
Korint	dub+gen-u+ami+singular
Korinťan	chlap+ia
Korinťanov	otcov
Korinťanová	chyžná
Korn	chlap+ovia	name=surname
Kornel	chlap+ovia	name=first
Kornelov	otcov
Kornelová	chyžná
Kornica	ulica+singular	name=place
Kornová	chyžná	name=surname
Kornélia	funkcia+singular	name=first
Kornéliin	matkin
Kornéliov	otcov
Kornéliová	chyžná
Koromľa	ulica+gen-í+singular	name=place
Korunková	chyžná	name=place
Korutánka	žena
Korvínov	otcov
Korvínová	chyžná	name=surname
Korytnica	ulica+singular	name=place
Korytné	cestovné	name=place
Korytárky	noviny	name=place
Korčkov	otcov
Korčková	chyžná	name=surname
Korčok	chlap+drop+ovia	name=surname
Korčák	chlap+ovia	name=surname
Korčákov	otcov
Korčáková	chyžná	name=surname
Korňa	ulica+gen-í+singular	name=place
Kosihovce	nožnice+gen-ie	name=place
Kosihy	noviny	name=place
Kosin	dub+gen-u+singular
Kosina	žena+singular
Kosorín	dub+singular	name=place
Kosovčan	chlap+ia
Kosovčanka	žena
Kosovčanov	otcov
Kosovčanová	chyžná
Kosrae	menu	name=place
Kostanaj	stroj+singular	name=place
Kostaričanov	otcov
Kostaričanová	chyžná
Kostej	chlap
Kostejov	otcov
Kostejová	chyžná
Kostelecká	chyžná	name=surname
Kostelecký	hlavný	name=surname
Kostelník	chlap+ovia	name=surname
Koster	chlap+ovia	name=surname
Kostiviarska	známa	name=place
Kostivrch	dub+gen-u+singular	name=place
Kostka	hrdina	name=surname
Kostkov	otcov
Kostková	chyžná	name=surname
Kostolec	stroj+drop+singular	name=place
Kostolište	srdce+singular	name=place
Kostolná	chyžná	name=place
Kostolné	cestovné	name=place
Kostoľany	Piešťany	name=place
Kostrec	chlap+ovia	name=surname
Kostrecov	otcov
Kostrecová	chyžná	name=surname
Kosťa	hrdina
Kosťov	otcov
Kosťová	chyžná
Kot	chlap+ovia	name=surname
Kota	hrdina	name=surname
Kotalík	chlap+ovia	name=surname
Kotalíková	chyžná	name=surname
Kotas	chlap+ovia	name=surname
Kotasová	chyžná	name=surname
Kotek	chlap+drop+ovia	name=surname
Kotelnica	ulica+singular	name=place
Kotešová	chyžná	name=place
Kotian	chlap+ovia	name=surname
Kotianov	otcov
Kotianová	chyžná	name=surname
Kotková	chyžná	name=surname
Kotlebov	otcov
Kotlebová	chyžná	name=surname
Kotmanová	chyžná	name=place
Kotor	dub+gen-u+singular
Kotouč	chlap+ovia	name=surname
Kotoučová	chyžná	name=surname
Kotov	otcov
Kott	chlap+ovia	name=surname
Kottová	chyžná	name=surname
Kotulič	chlap+ovia	name=surname
Kotuličov	otcov
Kotuličová	chyžná	name=surname
Kotvald	chlap+ovia	name=surname
Kotík	chlap+ovia	name=surname
Kotíková	chyžná	name=surname
Kouba	hrdina	name=surname
Koubek	chlap+drop+ovia	name=surname
Koubková	chyžná	name=surname
Koubov	otcov
Koubová	chyžná	name=surname
Koucká	chyžná	name=surname
Koucký	hlavný	name=surname
Koudelka	hrdina	name=surname
Koudelková	chyžná	name=surname
Koukal	chlap+ovia	name=surname
Koukalová	chyžná	name=surname
Koukl	chlap+ovia	name=surname
Kouklová	chyžná	name=surname
Koukolík	chlap+ovia	name=surname
Koupil	chlap+ovia	name=surname
Kousal	chlap+ovia	name=surname
Kousalová	chyžná	name=surname
Kousek	chlap+drop+ovia	name=surname
Kout	chlap+ovia	name=surname
Koutek	chlap+drop+ovia	name=surname
Koutná	chyžná	name=surname
Koutný	hlavný	name=surname
Koutová	chyžná	name=surname
Kovalčík	chlap+ovia	name=surname
Kovalčíkov	otcov
Kovalčíková	chyžná	name=surname
Kovanda	hrdina	name=surname
Kovandová	chyžná	name=surname
Kovarce	nožnice+gen-ie	name=place
Kovač	chlap+ovia	name=surname
Kovaľ	chlap+ovia	name=surname
Kovaľov	otcov
Kovaľová	chyžná	name=surname
Kovácsov	otcov
Kovácsová	chyžná	name=surname
Koválov	dub+singular	name=place
Koválovec	stroj+drop+singular	name=place
Kováče	okuliare	name=place
Kováčik	chlap+ovia	name=surname
Kováčikov	otcov
Kováčiková	chyžná	name=surname
Kováčov	dub+singular	name=place
Kováčov	otcov
Kováčovce	nožnice+gen-ie	name=place
Kowalski	kuli	name=surname
Koza	hrdina	name=surname
Kozel	chlap+drop+ovia	name=surname
Kozelec	stroj+drop+singular	name=place
Kozelník	dub+singular	name=place
Koziarky	noviny
Kozinec	stroj+drop+singular
Kozinská	chyžná	name=place
Kozlov	otcov
Kozlová	chyžná	name=surname
Kozmon	chlap+ovia	name=surname
Kozmonov	otcov
Kozmonová	chyžná	name=surname
Kozmálovce	nožnice+gen-ie	name=place
Kozov	otcov
Kozová	chyžná	name=surname
Kozák	chlap+ovia	name=surname
Kozákov	otcov
Kozáková	chyžná	name=surname
Kozárovce	nožnice+gen-ie	name=place
Kozáček	chlap+drop+ovia	name=surname
Kozáčeková	chyžná	name=surname
Kozáčik	chlap+ovia	name=surname
Kozáčikov	otcov
Kozáčiková	chyžná	name=surname
Kozáčkov	otcov
Kozáčková	chyžná	name=surname
Koč	chlap+ovia	name=surname
Kočička	hrdina	name=surname
Kočičková	chyžná	name=surname
Kočiš	chlap+ovia	name=surname
Kočišov	otcov
Kočišová	chyžná	name=surname
Kočka	hrdina	name=surname
Kočko	dedo	name=surname
Kočkov	otcov
Kočkovce	nožnice+gen-ie	name=place
Kočková	chyžná	name=surname
Kočnerov	otcov
Kočnerová	chyžná	name=surname
Kočov	otcov
Kočovce	nožnice+gen-ie	name=place
Kočová	chyžná	name=surname
Kočár	chlap+ovia	name=surname
Kočárek	chlap+drop+ovia	name=surname
Kočárková	chyžná	name=surname
Kočárová	chyžná	name=surname
Kočí	krajčí	name=surname
Kočín	dub+singular	name=place
Koňuš	stroj+singular	name=place
Koš	stroj+singular	name=place
Košariská	skriptá	name=place
Košarovce	nožnice+gen-ie	name=place
Košeca	ulica+gen-í+singular	name=place
Košinár	chlap
Košinárov	otcov
Košinárová	chyžná
Košičanka	žena
Košičanov	otcov
Košičanová	chyžná
Koškovce	nožnice+gen-ie	name=place
Košolná	chyžná	name=place
Košík	chlap+ovia	name=surname
Košíkov	otcov
Košíková	chyžná	name=surname
Košúty	Vajnory	name=place
Košťany	Piešťany	name=place
Košťál	chlap+ovia	name=surname
Košťálov	otcov
Košťálová	chyžná	name=surname
Koťátko	dedo	name=surname
Koťátková	chyžná	name=surname
Kožany	Piešťany	name=place
Koželuh	chlap+ovia	name=surname
Koželuhová	chyžná	name=surname
Kožich	chlap+ovia	name=surname
Kožuchov	dub+singular	name=place
Kožuchovce	nožnice+gen-ie	name=place
Kožíkov	dub+gen-u+singular
Kožíšek	chlap+drop+ovia	name=surname
Kožíšková	chyžná	name=surname
Kraft	chlap+ovia	name=surname
Kraftová	chyžná	name=surname
Kragujevac	stroj+singular
Kragujevčan	chlap+ia
Kragujevčanov	otcov
Kragujevčanová	chyžná
Krahulce	nožnice
Krahule	nožnice+gen-í	name=place
Krainová	chyžná	name=surname
Krajné	cestovné	name=place
Krajíc	chlap+ovia	name=surname
Krajíček	chlap+drop+ovia	name=surname
Krajíčeková	chyžná	name=surname
Krajíčkov	otcov
Krajíčková	chyžná	name=surname
Krajči	kuli	name=surname
Krajčiová	chyžná	name=surname
Krajčo	dedo	name=surname
Krajčov	otcov
Krajčovičov	otcov
Krajčovičová	chyžná	name=surname
Krajčová	chyžná	name=surname
Krajčí	krajčí	name=surname
Krajčíová	chyžná	name=surname
Krajčír	chlap+ovia	name=surname
Krajčírov	otcov
Krajčírová	chyžná	name=surname
Krajňákov	otcov
Krajňáková	chyžná	name=surname
Krakovany	Piešťany	name=place
Krakovčan	chlap+ia
Krakovčanov	otcov
Krakovčanová	chyžná
Kralendijk	dub+gen-u+singular	name=place
Kramerov	otcov
Kramerová	chyžná	name=surname
Krampol	chlap+ovia	name=surname
Krampolová	chyžná	name=surname
Kramár	chlap+ovia	name=surname
Kramárov	otcov
Kramárová	chyžná	name=surname
Kraskovo	mesto+singular	name=place
Krasnodar	dub+gen-u+singular
Krasnohorská	chyžná	name=surname
Krasnohorský	hlavný	name=surname
Krasnojarsk	dub+gen-u+singular	name=place
Krasňany	Piešťany	name=place
Kratina	hrdina	name=surname
Kratinová	chyžná	name=surname
Kratochvíl	chlap+ovia	name=surname
Kratochvíla	hrdina	name=surname
Kratochvílová	chyžná	name=surname
Kraus	chlap+ovia	name=surname
Krause	kuli	name=surname
Krauseová	chyžná	name=surname
Krausová	chyžná	name=surname
Kravany	Piešťany	name=place
Kravárska	známa	name=place
Kračany	Piešťany	name=place
Kračúnovce	nožnice+gen-ie	name=place
Kraľovany	Piešťany	name=place
Krebs	chlap+ovia	name=surname
Krebsová	chyžná	name=surname
Krejča	hrdina	name=surname
Krejčová	chyžná	name=surname
Krejčí	krajčí	name=surname
Krejčík	chlap+ovia	name=surname
Krejčíková	chyžná	name=surname
Kreml	chlap+ovia	name=surname
Kremlová	chyžná	name=surname
Kremnička	žena+singular	name=place
Kremná	chyžná	name=place
Kresta	hrdina	name=surname
Kreuziger	chlap+ovia	name=surname
Krieger	chlap+ovia	name=surname
Kriegerová	chyžná	name=surname
Kristen	chlap+ovia	name=surname
Kristen	lady	name=first
Kristenová	chyžná	name=surname
Kristian	chlap+ovia	name=first,surname
Kristián	chlap+ovia	name=first
Kristiánov	otcov
Kristiánová	chyžná
Kristov	otcov
Kristová	chyžná
Kristusov	otcov
Kristy	Vajnory	name=place
Kristánovia	funkcia+singular
Kristína	žena+singular	name=first
Kristínin	matkin
Kristínka	žena
Krivany	Piešťany	name=place
Krivec	stroj+drop+singular	name=place
Krivianska	žena+singular
Krivoklát	dub+gen-u+singular	name=place
Krivorožan	chlap+ia
Krivorožanov	otcov
Krivorožanová	chyžná
Krivosúd	dub+gen-u+singular	name=place
Krivošťany	Piešťany	name=place
Krivá	chyžná	name=place
Krivé	cestovné	name=place
Krišnov	otcov
Krišnová	chyžná	name=surname
Krišpín	dub+gen-u+singular
Krištof	chlap+ovia	name=first,surname
Krištofov	otcov
Krištofová	chyžná	name=surname
Krišľovce	nožnice+gen-ie	name=place
Križan	chlap+ovia	name=surname
Križanov	otcov
Križanová	chyžná	name=surname
Križkov	dub+singular
Križovany	Piešťany	name=place
Krkošky	noviny	name=place
Krmeš	stroj+singular	name=place
Krnišov	dub+singular	name=place
Krnov	dub+singular
Krná	chyžná	name=place
Krnáčová	chyžná	name=surname
Krné	cestovné	name=place
Krnča	ulica+gen-í+singular	name=place
Krob	chlap+ovia	name=surname
Krobot	chlap+ovia	name=surname
Krobotová	chyžná	name=surname
Krobová	chyžná	name=surname
Krokava	žena+singular	name=place
Krompachy	Vajnory+gen-long	name=place
Kroměříž	stroj+singular	name=place
Kronštadt	dub+gen-u+singular
Kropilák	chlap+ovia	name=surname
Kropilákov	otcov
Kropiláková	chyžná	name=surname
Kropáček	chlap+drop+ovia	name=surname
Kropáčková	chyžná	name=surname
Krosno	mesto+singular
Kroták	chlap+ovia	name=surname
Krotákov	otcov
Krotáková	chyžná	name=surname
Kroupa	hrdina	name=surname
Kroupová	chyžná	name=surname
Kroutil	chlap+ovia	name=surname
Kroutilová	chyžná	name=surname
Kroužek	chlap+drop+ovia	name=surname
Kroužil	chlap+ovia	name=surname
Kroužková	chyžná	name=surname
Krpeľany	Piešťany	name=place
Krpálek	chlap+drop+ovia	name=surname
Krpálková	chyžná	name=surname
Krtek	chlap+drop+ovia	name=surname
Krtovce	nožnice+gen-ie	name=place
Krueger	chlap+ovia	name=surname
Kruhovka	žena
Krupa	hrdina	name=surname
Krupinica	ulica+singular
Krupičková	chyžná
Krupka	hrdina	name=surname
Krupková	chyžná	name=surname
Krupov	otcov
Krupová	chyžná	name=surname
Krupá	chyžná	name=place
Kruták	chlap
Krutákov	otcov
Krutáková	chyžná
Kručov	dub+singular	name=place
Krušetnica	ulica+singular	name=place
Krušinec	stroj+drop+singular	name=place
Krušovce	nožnice+gen-ie	name=place
Kružlov	dub+singular	name=place
Kružlová	chyžná	name=place
Kružno	mesto+singular	name=place
Kružná	chyžná	name=place
Krymčan	chlap+ia
Krymčanov	otcov
Krymčanová	chyžná
Kryštof	chlap+ovia	name=surname
Král	chlap+ovia	name=surname
Králik	chlap+ovia	name=surname
Králik	dub+singular	name=place
Králikov	otcov
Králiková	chyžná	name=surname
Králiky	Vajnory	name=place
Králov	otcov
Královec	chlap+drop+ovia	name=surname
Králová	chyžná	name=surname
Králík	chlap+ovia	name=surname
Králíková	chyžná	name=surname
Králíček	chlap+drop+ovia	name=surname
Králíčková	chyžná	name=surname
Krám	dub+gen-u+singular	name=place
Krásna	známa	name=surname,place
Krásneová	chyžná	name=surname
Krásno	mesto+singular	name=place
Krásnohorská	chyžná	name=surname
Krásnohorský	hlavný	name=surname
Krásnovce	nožnice+gen-ie	name=place
Krásny	známy	name=surname
Krásná	chyžná	name=surname
Krásný	hlavný	name=surname
Krátká	chyžná	name=surname
Krátký	hlavný	name=surname
Kráľka	žena+singular	name=place
Kráľov	otcov
Kráľovany	noviny
Kráľovce	nožnice+gen-ie	name=place
Kráľovianky	noviny	name=place
Kráľovič	chlap+ovia	name=surname
Kráľovičov	otcov
Kráľovičová	chyžná	name=surname,place
Kráľová	chyžná	name=surname,place
Kréťan	chlap+ia
Kréťanka	žena
Kréťanov	otcov
Kréťanová	chyžná
Krížany	Piešťany	name=place
Kríže	okuliare	name=place
Krížik	chlap+ovia	name=surname
Krížikov	otcov
Krížiková	chyžná	name=surname
Krížovany	Piešťany	name=place
Krížová	chyžná	name=surname
Krúpa	hrdina	name=surname
Krúpov	otcov
Krúpová	chyžná	name=surname
Krčava	žena+singular	name=place
Krčál	chlap+ovia	name=surname
Krčálová	chyžná	name=surname
Krškany	Piešťany	name=place
Kršteňany	Piešťany	name=place
Kualalumpurčan	chlap+ia
Kualalumpurčanov	otcov
Kualalumpurčanová	chyžná
Kualalupmurčan	chlap+ia
Kualalupmurčanov	otcov
Kualalupmurčanová	chyžná
Kubala	hrdina	name=surname
Kubalová	chyžná	name=surname
Kubcov	otcov
Kubcová	chyžná	name=surname
Kubec	chlap+drop+ovia	name=surname
Kubecová	chyžná	name=surname
Kubek	chlap+drop+ovia	name=surname
Kubeková	chyžná	name=surname
Kubera	hrdina	name=surname
Kubeš	chlap+ovia	name=surname
Kubešová	chyžná	name=surname
Kubica	hrdina	name=surname
Kubicová	chyžná	name=surname
Kubiková	chyžná
Kubiček	chlap+drop+ovia	name=surname
Kubičeková	chyžná	name=surname
Kubička	hrdina	name=surname
Kubičko	dedo	name=surname
Kubičkov	otcov
Kubičková	chyžná	name=surname
Kubiš	chlap+ovia	name=surname
Kubišová	chyžná	name=surname
Kubišta	hrdina	name=surname
Kubištová	chyžná	name=surname
Kubkov	otcov
Kubková	chyžná	name=surname
Kubov	otcov
Kubová	chyžná	name=surname
Kubrica	ulica+singular	name=place
Kubrice	nožnice
Kubrá	chyžná	name=place
Kubáncov	otcov
Kubáncová	chyžná
Kubánka	žena
Kubát	chlap+ovia	name=surname
Kubátová	chyžná	name=surname
Kubáň	stroj+singular
Kubáňovo	mesto+singular	name=place
Kubík	chlap+ovia	name=surname
Kubíkov	otcov
Kubíková	chyžná	name=surname,place
Kubínska	známa	name=place
Kubíček	chlap+drop+ovia	name=surname
Kubíčeková	chyžná	name=surname
Kubíčkov	otcov
Kubíčková	chyžná	name=surname
Kucany	Piešťany	name=place
Kuchta	žena+singular
Kuchyňa	ulica+gen-í+singular	name=place
Kuchyňka	hrdina	name=surname
Kuchár	chlap+ovia	name=surname
Kuchárik	chlap
Kuchárikov	otcov
Kucháriková	chyžná
Kuchárov	otcov
Kuchárová	chyžná	name=surname
Kuciakov	otcov
Kuciaková	chyžná	name=surname
Kudla	hrdina	name=surname
Kudlov	otcov
Kudláč	stroj+singular
Kudláček	chlap+drop+ovia	name=surname
Kudláčková	chyžná	name=surname
Kuffov	otcov
Kuffová	chyžná	name=surname
Kuhn	chlap+ovia	name=surname
Kuhnová	chyžná	name=surname
Kujbyševa	žena+singular
Kuka	hrdina	name=surname
Kukanov	otcov
Kukanová	chyžná
Kukačka	hrdina	name=surname
Kukačková	chyžná	name=surname
Kuklov	dub+singular	name=place
Kuková	chyžná	name=surname,place
Kukučín	chlap+ovia
Kukučínov	dub+singular	name=place
Kukučínov	otcov
Kukučínová	chyžná
Kulatá	chyžná	name=surname
Kulatý	hlavný	name=surname
Kule	kuli	name=surname
Kulhavá	chyžná	name=surname
Kulhavý	hlavný	name=surname
Kulhánek	chlap+drop+ovia	name=surname
Kulhánková	chyžná	name=surname
Kulichov	otcov
Kulichová	chyžná	name=surname
Kulička	hrdina	name=surname
Kuličková	chyžná	name=surname
Kulka	hrdina	name=surname
Kulík	chlap
Kulíkov	otcov
Kulíková	chyžná
Kulíšek	chlap+drop+ovia	name=surname
Kulíšková	chyžná	name=surname
Kumar	chlap+ovia	name=first,surname
Kumarová	chyžná	name=surname
Kuna	hrdina	name=surname
Kunc	chlap+ovia	name=surname
Kuncov	otcov
Kuncová	chyžná	name=surname
Kunda	hrdina	name=surname
Kunderov	otcov
Kunderová	chyžná
Kundov	otcov
Kundová	chyžná	name=surname
Kunec	chlap+drop
Kunerad	dub+gen-u+singular	name=place
Kuneš	chlap+ovia	name=surname
Kunešov	dub+singular	name=place
Kunešová	chyžná	name=surname
Kunka	hrdina	name=surname
Kunkov	otcov
Kunková	chyžná	name=surname
Kunov	dub+singular	name=place
Kunov	otcov
Kunová	chyžná	name=surname
Kupa	hrdina	name=surname
Kupka	hrdina	name=surname
Kupka	žena
Kupko	dedo	name=surname
Kupkov	otcov
Kupková	chyžná	name=surname
Kupov	otcov
Kupová	chyžná	name=surname
Kuraľany	Piešťany	name=place
Kurdka	žena
Kurdov	otcov
Kurdová	chyžná
Kurily	noviny
Kurilčan	chlap+ia
Kurilčanov	otcov
Kurilčanová	chyžná
Kurima	žena+singular	name=place
Kurimany	Piešťany	name=place
Kurimka	žena+singular	name=place
Kurina	žena+singular
Kurinec	stroj+drop+singular	name=place
Kurov	dub+singular	name=place
Kursk	dub+gen-u+singular	name=place
Kurtov	otcov
Kurtová	chyžná
Kurtáň	dlaň+singular	name=place
Kuruc	chlap+ovia	name=surname
Kurucov	otcov
Kurucová	chyžná	name=surname
Kuska	hrdina	name=surname
Kuskov	otcov
Kusková	chyžná	name=surname
Kusová	chyžná	name=surname
Kusín	dub+singular	name=place
Kuvajtčanov	otcov
Kuvajtčanová	chyžná
Kuzma	hrdina	name=surname
Kuzmice	nožnice	name=place
Kučerka	žena
Kučerov	otcov
Kučerová	chyžná	name=surname
Kučing	dub+gen-u+singular	name=place
Kučín	dub+singular	name=place
Kuša	hrdina	name=surname
Kuška	hrdina	name=surname
Kuškov	otcov
Kušková	chyžná	name=surname
Kušnír	chlap+ovia	name=surname
Kušnírov	otcov
Kušnírová	chyžná	name=surname
Kušo	dedo	name=surname
Kušov	otcov
Kušová	chyžná	name=surname
Kuťka	žena
Kužel	chlap+ovia	name=surname
Kužela	hrdina	name=surname
Kuželov	otcov
Kuželová	chyžná	name=surname
Kvakovce	nožnice+gen-ie	name=place
Kvapil	chlap+ovia	name=surname
Kvapilová	chyžná	name=surname
Kvasnička	hrdina	name=surname
Kvasničková	chyžná	name=surname
Kvačany	Piešťany	name=place
Kvašov	dub+singular	name=place
Kvetka	žena
Kvetnica	ulica+singular	name=place
Kvetoslav	chlap+ovia	name=first
Kvetoslava	žena+singular	name=first
Kvetoslavin	matkin
Kvetoslavov	dub+singular	name=place
Kvetoslavov	otcov
Kvitová	chyžná	name=surname
Kvád	chlap
Kvádov	otcov
Kvádová	chyžná
Kvítek	chlap+drop+ovia	name=surname
Kvítkov	otcov
Kvítková	chyžná	name=surname
Kwajalein	dub+gen-u+singular	name=place
Kyjatice	nožnice	name=place
Kyjevčan	chlap+ia
Kyjevčanov	otcov
Kyjevčanová	chyžná
Kyjov	dub+singular	name=place
Kyjova	žena+singular
Kyjovka	žena
Kyklop	chlap
Kyklopov	otcov
Kyklopová	chyžná
Kykula	žena+singular	name=place
Kyla	žena	name=first
Kylie	lady	name=first
Kylin	matkin
Kynceľová	chyžná	name=place
Kyne	kuli	name=surname
Kynek	dub+drop+singular	name=place
Kypr	chlap+ovia	name=surname
Kysak	dub+gen-u+singular	name=place
Kysel	chlap+ovia	name=surname
Kysela	hrdina	name=surname
Kyselica	ulica+singular	name=place
Kyselov	otcov
Kyselová	chyžná	name=surname
Kyselá	chyžná	name=surname
Kyselý	hlavný	name=surname
Kyseľ	chlap+ovia	name=surname
Kyseľa	hrdina	name=surname
Kyseľov	otcov
Kyseľová	chyžná	name=surname
Kysihýbel	dub+loc-i+singular	name=place
Kysta	žena+singular	name=place
Kysuca	ulica+gen-í+singular	name=place
Kyzka	žena+singular	name=place
Kyzylorda	žena+singular	name=place
Kyčerka	žena+singular	name=place
KÚ	abbreviation
Kábrt	chlap+ovia	name=surname
Kábrtová	chyžná	name=surname
Kálnica	ulica+singular	name=place
Kára	hrdina	name=surname
Kárná	chyžná	name=surname
Kárný	hlavný	name=surname
Károv	otcov
Kárová	chyžná	name=surname
Kátlina	žena+singular	name=place
Kátlovce	nožnice+gen-ie	name=place
Kátov	dub+singular	name=place
Kázik	chlap+ovia	name=surname
Kázikov	otcov
Káziková	chyžná	name=surname
Káňa	hrdina	name=surname
Káňová	chyžná	name=surname
Kéč	stroj+singular	name=place
Kírť	dlaň+singular	name=place
Kórejcov	otcov
Kórejcová	chyžná
Kórejec	chlap+drop
Kórejčanov	otcov
Kórejčanová	chyžná
Kôstka	hrdina	name=surname
Kôstkov	otcov
Kôstková	chyžná	name=surname
Köhler	chlap+ovia	name=surname
Köhlerová	chyžná	name=surname
König	chlap+ovia	name=surname
Königová	chyžná	name=surname
Kúbek	chlap+drop+ovia	name=surname
Kúbeková	chyžná	name=surname
Kúbkov	otcov
Kúbková	chyžná	name=surname
Kús	chlap+ovia	name=surname
Kúska	hrdina	name=surname
Kúskov	otcov
Kúsková	chyžná	name=surname
Kúsov	otcov
Kúsová	chyžná	name=surname
Kútna	žena+singular
Kútniky	Vajnory	name=place
Kúty	preteky	name=place
Kúš	chlap+ovia	name=surname
Kúšov	otcov
Kúšová	chyžná	name=surname
Kýr	dub+gen-u+singular	name=place
Kýčerka	žena+singular	name=place
Kýška	žena
Kľak	dub+gen-u+singular	name=place
Kľačany	Piešťany	name=place
Kľače	okuliare	name=place
Kľačno	mesto+singular	name=place
Kľučiareň	stroj+singular	name=place
Kľučková	chyžná
Kľušov	dub+singular	name=place
Kľúčovec	stroj+drop+singular	name=place
Kľúčové	cestovné	name=place
Kňažia	funkcia+singular	name=place
Kňažkov	otcov
Kňažková	chyžná	name=surname
Kšinná	chyžná	name=place
LA	abbreviation
LB	abbreviation
LDL	abbreviation
LFUK	abbreviation
LH	abbreviation
LM	abbreviation
LP	abbreviation
LQ	abbreviation
LS	abbreviation
LSD	abbreviation
LT	abbreviation
LUF	abbreviation
Labeta	žena+singular
Labin	chlap
Labinov	otcov
Labinová	chyžná
Labudov	otcov
Labudová	chyžná	name=surname
Laca	hrdina	name=surname
Lacey	chlap+ovia	name=surname
Lacey	lady	name=first
Laceyová	chyžná	name=surname
Lach	dub+singular
Lacina	hrdina	name=surname
Lacinová	chyžná	name=surname
Lacka	hrdina	name=surname
Lackov	dub+singular	name=place
Lackov	otcov
Lackovce	nožnice+gen-ie	name=place
Lacková	chyžná	name=surname,place
Laclavá	chyžná	name=place
Lacov	otcov
Lacová	chyžná	name=surname
Lacy	kuli	name=first,surname
Lacyová	chyžná	name=surname
Lada	žena+singular	name=place
Ladce	nožnice+gen-ie	name=place
Ladice	nožnice	name=place
Ladin	chlap
Ladinov	otcov
Ladinová	chyžná
Ladislav	chlap+ovia	name=first
Ladislava	žena+singular	name=first
Ladislavin	matkin
Ladislavov	otcov
Ladislavová	chyžná
Ladičkovce	nožnice+gen-ie	name=place
Ladmovce	nožnice+gen-ie	name=place
Ladomirov	dub+singular	name=place
Ladomirová	chyžná	name=place
Ladomírov	dub+singular
Ladunkov	dub+singular	name=place
Ladzany	Piešťany	name=place
Lafata	hrdina	name=surname
Lafayette	kuli	name=first
Lago	dedo	name=surname
Lagos	dub+gen-u+singular	name=place
Lahtijčan	chlap+ia
Lahtijčanov	otcov
Lahtijčanová	chyžná
Lajka	žena
Lajčiak	chlap+ovia	name=surname
Lajčiakov	otcov
Lajčiaková	chyžná	name=surname
Lajčákov	otcov
Lajčáková	chyžná	name=surname
Lakatoš	chlap+ovia	name=surname
Lakatošov	otcov
Lakatošová	chyžná	name=surname
Lakšárska	žena+singular
Lal	chlap+ovia	name=surname
Lalinok	dub+drop+singular	name=place
Lam	chlap+ovia	name=surname
Lamar	chlap+ovia	name=first
Lamač	chlap+ovia	name=surname
Lamač	stroj+singular	name=place
Lamačov	otcov
Lamačová	chyžná	name=surname
Lamb	chlap+ovia	name=surname
Lambertov	otcov
Lambertová	chyžná
Lambová	chyžná	name=surname
Lamová	chyžná	name=surname
Lancaster	dub+gen-u+loc-i+singular	name=place
Lance	kuli	name=first
Landa	hrdina	name=surname
Landar	chlap
Landarov	otcov
Landarová	chyžná
Landon	chlap+ovia	name=first
Landovský	hlavný	name=surname
Landová	chyžná	name=surname
Landry	kuli	name=surname
Landryová	chyžná	name=surname
Landy	kuli	name=surname
Lang	chlap+ovia	name=surname
Lange	kuli	name=surname
Langeová	chyžná	name=surname
Langer	chlap+ovia	name=surname
Langerová	chyžná	name=surname
Langley	menu	name=place
Langmajer	chlap+ovia	name=surname
Langová	chyžná	name=surname
Langr	chlap+ovia	name=surname
Langrová	chyžná	name=surname
Langšádlová	chyžná	name=surname
Lančaričov	otcov
Lančaričová	chyžná	name=surname
Lančár	chlap
Lančár	dub+loc-i+singular	name=place
Lančárov	otcov
Lančárová	chyžná
Laosan	chlap+ovia
Laosanov	otcov
Laosanová	chyžná
Laponcov	otcov
Laponcová	chyžná
Laponka	žena
Lapáša	ulica+gen-í+singular
Lara	žena	name=first
Larin	matkin
Larisa	žena+singular
Larkin	chlap+ovia	name=first,surname
Laroche	kuli	name=surname
Larsen	chlap+ovia	name=surname
Larsenová	chyžná	name=surname
Larson	chlap+ovia	name=surname
Larsonová	chyžná	name=surname
Larsov	otcov
Larsová	chyžná
Larsson	chlap+ovia	name=surname
Larssonová	chyžná	name=surname
Lary	kuli	name=first
Lascov	dub+singular	name=place
Laskár	dub+loc-i+singular	name=place
Lasse	kuli	name=first
Lastomír	dub+loc-i+singular	name=place
Lastomírska	žena+singular
Lastovce	nožnice+gen-ie	name=place
Lastovka	žena
Latorica	ulica+singular
Latvala	hrdina	name=surname
Laube	kuli	name=surname
Lauda	hrdina	name=surname
Laudová	chyžná	name=surname
Laudát	chlap+ovia	name=surname
Laura	žena	name=first
Laurel	chlap+ovia	name=first
Lauren	lady	name=first
Laurence	lady	name=first
Laurentov	otcov
Laurentová	chyžná
Laurie	lady	name=first
Laurin	chlap	name=first,surname
Laurin	matkin
Laurinov	otcov
Laurinová	chyžná	name=surname
Lavin	chlap+ovia	name=surname
Lavinová	chyžná	name=surname
Lavrovov	otcov
Lavrovová	chyžná	name=surname
Law	chlap+ovia	name=surname
Lawrence	kuli	name=first,surname
Lawrenceová	chyžná	name=surname
Lawson	chlap+ovia	name=first,surname
Lawsonová	chyžná	name=surname
Layla	žena	name=first
Lazany	Piešťany	name=place
Lazarová	chyžná	name=surname
Lazisko	mesto+singular	name=place
Lazy	preteky	name=place
Lazár	chlap
Lazárik	chlap
Lazárikov	otcov
Lazáriková	chyžná
Lazárov	otcov
Lazárová	chyžná
Lačnov	dub+singular	name=place
Laškovce	nožnice+gen-ie	name=place
Lažany	Piešťany	name=place
Lažteky	Vajnory	name=place
Lea	idea	name=first
Leah	lady	name=first
Lean	chlap+ovia	name=first
Lebeda	hrdina	name=surname
Lebedová	chyžná	name=surname
Leblanc	chlap+ovia	name=surname
Lechnica	ulica+singular	name=place
Ledecká	chyžná	name=surname
Ledecký	hlavný	name=surname
Leden	chlap+ovia	name=surname
Lednica	ulica+singular	name=place
Lednice	nožnice	name=place
Lednová	chyžná	name=surname
Ledvina	hrdina	name=surname
Ledvinka	hrdina	name=surname
Ledvinková	chyžná	name=surname
Ledvinová	chyžná	name=surname
Lee	kuli	name=first,surname
Leeds	dub+gen-u+singular	name=place
Leela	žena	name=first
Leeová	chyžná	name=surname
Lefantovce	nožnice+gen-ie	name=place
Legnava	žena+singular	name=place
Lehká	chyžná	name=surname
Lehký	hlavný	name=surname
Lehnice	nožnice	name=place
Lehota	žena+singular	name=place
Lehotská	chyžná	name=surname,place
Lehotský	hlavný	name=surname
Lehôtka	žena+singular	name=place
Leia	funkcia	name=first
Leicester	dub+gen-u+loc-i+singular	name=place
Leigh	chlap+ovia	name=first
Leila	žena	name=first
Lein	matkin
Leina	žena+singular
Lekárovce	nožnice+gen-ie	name=place
Leland	chlap+ovia	name=first,surname
Leles	dub+gen-u+singular	name=place
Lelovce	nožnice+gen-ie	name=place
Lemberk	chlap+ovia	name=surname
Lemešany	Piešťany	name=place
Lenartov	dub+singular	name=place
Lenartovce	nožnice+gen-ie	name=place
Lendak	dub+gen-u+singular	name=place
Leni	lady	name=first
Lenin	matkin
Leningrad	dub+gen-u+singular
Leningradčan	chlap+ia
Leningradčanov	otcov
Leningradčanová	chyžná
Leninov	otcov
Leninová	chyžná	name=surname
Lenkin	matkin
Lennon	chlap+ovia	name=first,surname
Lenoch	chlap+ovia	name=surname
Lenora	žena	name=first
Lentvora	žena+singular	name=place
Lenčan	chlap+ia
Lenčanov	otcov
Lenčanová	chyžná
Lenčianka	žena
Leonard	chlap+ovia	name=first
Leonardov	otcov
Leonardová	chyžná
Leonid	chlap	name=first
Leonidas	chlap+ovia	name=first
Leonidov	otcov
Leonidová	chyžná
Leonov	otcov
Leonová	chyžná
Leopold	chlap+ovia	name=first
Leopolda	žena	name=first
Leopoldin	matkin
Leopoldov	otcov
Leopoldová	chyžná
Leov	otcov
Leová	chyžná
Leoš	chlap
Leošov	otcov
Leošová	chyžná
Lepšík	chlap+ovia	name=surname
Lepšíkov	otcov
Lepšíková	chyžná	name=surname
Lerch	chlap+ovia	name=surname
Lerner	chlap+ovia	name=surname
Lernerová	chyžná	name=surname
Leroy	chlap+ovia	name=first,surname
Lesana	žena+singular	name=first
Lesanin	matkin
Lesenice	nožnice	name=place
Lesia	funkcia+singular	name=first
Lesiin	matkin
Lesin	dub+drop+singular
Lesley	lady	name=first
Leslie	kuli	name=first
Lesnica	ulica+singular	name=place
Lesná	chyžná	name=surname
Lesné	cestovné	name=place
Lesný	hlavný	name=surname
Lesothačan	chlap+ia
Lesothačanov	otcov
Lesothačanová	chyžná
Lesotho	mesto+singular	name=place
Lesothčanov	otcov
Lesothčanová	chyžná
Less	chlap+ovia	name=first
Lester	chlap+ovia	name=first,surname
Lesterová	chyžná	name=surname
Lesíček	dub+drop+singular	name=place
Letanovce	nožnice+gen-ie	name=place
Letničie	vysvedčenie+singular	name=place
Letohrad	dub+gen-u+singular
Letová	chyžná	name=surname
Letáček	chlap+drop+ovia	name=surname
Levanta	žena+singular
Leverkusen	dub+gen-u+singular	name=place
Levin	chlap+ovia	name=first,surname
Levina	známa	name=surname
Levine	kuli	name=surname
Levinová	chyžná	name=surname
Levkuška	žena+singular	name=place
Levoslav	chlap+ovia	name=first
Levoslavov	otcov
Levoslavová	chyžná
Levá	chyžná	name=surname
Levák	chlap+ovia	name=surname
Leváre	Tesáre	name=place
Levý	hlavný	name=surname
Lew	chlap+ovia	name=first
Lewisov	otcov
Lewisová	chyžná
Lexi	lady	name=first
Lexington	dub+gen-u+singular	name=place
Lexov	otcov
Lexová	chyžná	name=surname
Lexus	lady	name=first
León	dub+gen-u+singular
Leľa	ulica+gen-í+singular	name=place
Lešek	chlap+drop+ovia	name=surname
Leška	hrdina	name=surname
Leškov	otcov
Lešková	chyžná	name=surname
Leštiny	noviny	name=place
Lešť	dlaň+singular	name=place
Ležiachov	dub+singular	name=place
Ležák	chlap+ovia	name=surname
Lhasa	žena+singular
Lhota	hrdina	name=surname
Lhotka	hrdina	name=surname
Lhotová	chyžná	name=surname
Lhotská	chyžná	name=surname
Lhotský	hlavný	name=surname
Lhoták	chlap+ovia	name=surname
Lhotáková	chyžná	name=surname
Lia	funkcia	name=first
Liamov	otcov
Liamová	chyžná
Liana	žena+long	name=first
Lianin	matkin
Lias	dub+gen-u+singular
Libanoncov	otcov
Libanoncová	chyžná
Libanonec	chlap+drop
Libanonka	žena
Libanončan	chlap+ia
Libanončanov	otcov
Libanončanová	chyžná
Libby	lady	name=first
Liber	chlap+ovia	name=surname
Liberce	okuliare
Liberty	lady	name=first
Libichava	žena+singular	name=place
Libni	lady	name=first
Liborov	otcov
Liborová	chyžná
Libreville	menu	name=place
Libuša	ulica+gen-í+singular	name=first
Libušin	matkin
Libérijčan	chlap+ia
Libérijčanov	otcov
Libérijčanová	chyžná
Lichotín	dub+gen-u+singular
Lichtenštajnčan	chlap+ia
Lichtenštajnčanov	otcov
Lichtenštajnčanová	chyžná
Licince	nožnice+gen-ie	name=place
Lidická	chyžná	name=surname
Lidová	chyžná	name=surname
Lidér	dub+gen-u+singular	name=place
Lie	kuli	name=surname
Liesek	dub+drop+singular	name=place
Lieskov	dub+singular	name=place
Lieskovany	Piešťany	name=place
Liesková	chyžná	name=place
Lieskové	cestovné	name=place
Lietav	dub+gen-u+singular
Lietava	žena+singular	name=place
Liešno	mesto+singular	name=place
Liešťany	Piešťany	name=place
Liežan	chlap+ia
Liežanov	otcov
Liežanová	chyžná
Ligna	žena+singular
Ligúria	funkcia+singular
Likavka	žena+singular	name=place
Likier	dub+loc-i+singular	name=place
Likov	dub+gen-u+singular
Lili	lady	name=first
Lilian	lady	name=first
Liliana	žena	name=first
Lilianin	matkin
Lilie	lady	name=first
Lilien	lady	name=first
Lillian	lady	name=first
Lilo	lady	name=first
Lim	chlap+ovia	name=first
Lima	žena+singular	name=place
Limanová	chyžná
Limbach	dub+gen-u+singular	name=place
Limberský	hlavný	name=surname
Limina	žena+singular
Limčan	chlap+ia
Limčanov	otcov
Limčanová	chyžná
Lincolnov	otcov
Lincolnová	chyžná	name=surname
Linda	žena	name=first
Lindbergh	chlap+ovia	name=first
Lindeman	dub+gen-u+singular	name=place
Linden	chlap+ovia	name=first
Lindin	matkin
Lindsay	chlap+ovia	name=surname
Lindsay	lady	name=first
Lindsey	chlap+ovia	name=surname
Lindsey	lady	name=first
Linec	stroj+drop+singular
Linek	chlap+drop+ovia	name=surname
Linhart	chlap+ovia	name=surname
Linhartová	chyžná	name=surname
Link	chlap+ovia	name=first,surname
Linková	chyžná	name=surname
Lino	dedo	name=first
Linus	chlap+ovia	name=first
Linux	dub+gen-u+singular
Linčan	chlap+ia
Linčanov	otcov
Linčanová	chyžná
Lionelov	otcov
Lionelová	chyžná
Lipa	hrdina	name=surname
Lipka	hrdina	name=surname
Lipko	dedo	name=surname
Lipkov	otcov
Lipková	chyžná	name=surname
Lipník	dub+singular	name=place
Lipníky	Vajnory	name=place
Lipov	otcov
Lipovany	Piešťany	name=place
Lipovce	nožnice+gen-ie	name=place
Lipovec	stroj+drop+singular	name=place
Lipovina	žena+singular
Lipovník	dub+singular	name=place
Lipová	chyžná	name=surname,place
Lipové	cestovné	name=place
Lips	chlap+ovia	name=surname
Lipták	chlap	name=surname
Liptákov	otcov
Liptáková	chyžná	name=surname
Liptáčka	žena
Lipčan	chlap+ia
Lipčanov	otcov
Lipčanová	chyžná
Lipšicov	otcov
Lipšicová	chyžná
Lisabončan	chlap+ia
Lisabončanov	otcov
Lisabončanová	chyžná
Lisbeth	lady	name=first
Lisická	chyžná	name=surname
Lisický	hlavný	name=surname
Lisin	matkin
Lisková	chyžná	name=place
Listopad	chlap+ovia	name=surname
Listopadová	chyžná	name=surname
Litava	žena+singular	name=place
Litmanová	chyžná	name=place
Litomyšlianka	žena
Litomyšľan	chlap+ia
Litomyšľanov	otcov
Litomyšľanová	chyžná
Litovcov	otcov
Litovcová	chyžná
Litovčan	chlap+ia
Litovčanka	žena
Litovčanov	otcov
Litovčanová	chyžná
Little	kuli	name=first,surname
Littleová	chyžná	name=surname
Litvan	chlap+ovia
Litvanka	žena
Litvanov	otcov
Litvanová	chyžná
Litvová	chyžná	name=surname
Litvínov	otcov
Liu	atašé	name=surname
Liv	lady	name=first
Liverpoolčan	chlap+ia
Liverpoolčanov	otcov
Liverpoolčanová	chyžná
Livia	funkcia+singular	name=first
Livina	žena+singular	name=place
Livingston	chlap+ovia	name=surname
Livingstone	menu	name=place
Livorna	žena+singular
Livov	dub+singular	name=place
Lize	lady	name=first
Lizzie	lady	name=first
Lizzy	lady	name=first
Ličartovce	nožnice+gen-ie	name=place
Lička	hrdina	name=surname
Liška	hrdina	name=surname
Liškov	otcov
Lišková	chyžná	name=surname
Lišov	dub+singular	name=place
Lloyd	chlap+ovia	name=first,surname
Lloydová	chyžná	name=surname
Lobo	dedo	name=surname
Loch	chlap+ovia	name=surname
Lochov	otcov
Lodina	žena+singular	name=place
Lodno	mesto+singular	name=place
Lodín	dub+gen-u+singular
Lodžan	chlap+ia
Lodžanov	otcov
Lodžanová	chyžná
Logan	chlap+ovia	name=first,surname
Loganová	chyžná	name=surname
Lois	lady	name=first
Loj	chlap+ovia	name=surname
Loja	hrdina	name=surname
Lojek	chlap+drop+ovia	name=surname
Lojeková	chyžná	name=surname
Lojka	hrdina	name=surname
Lojko	dedo	name=surname
Lojkov	otcov
Lojková	chyžná	name=surname
Lojov	otcov
Lojová	chyžná	name=surname
Lok	dub+gen-u+singular	name=place
Loka	žena
Lokca	ulica+gen-í+singular	name=place
Lokomotívka	žena
Lolin	matkin
Lolita	žena	name=first
Lolitin	matkin
Lom	dub+gen-u+singular	name=place
Lombardi	kuli	name=surname
Lombardia	funkcia+singular
Lombardiová	chyžná	name=surname
Lombardo	dedo	name=surname
Lombardová	chyžná	name=surname
Lombardsko	mesto+singular
Lombarďan	chlap+ovia
Lombarďanka	žena
Lombarďanov	otcov
Lombarďanová	chyžná
Lomnica	ulica+singular	name=place
Lomnička	žena+singular	name=place
Lomná	chyžná	name=place
Lomné	cestovné	name=place
Lomé	menu	name=place
Lon	chlap+ovia	name=first
Lonce	nožnice
London	chlap+ovia	name=first,surname
Londýnčanov	otcov
Londýnčanová	chyžná
Lonec	stroj+drop+singular	name=place
Long	chlap+ovia	name=first,surname
Longobard	dub+gen-u+singular
Longová	chyžná	name=surname
Longyearbyen	dub+gen-u+singular	name=place
Loni	lady	name=first
Lonnie	kuli	name=first
Lontov	dub+singular	name=place
Loos	chlap+ovia	name=surname
Loosová	chyžná	name=surname
Lopašov	dub+singular	name=place
Lopej	stroj+singular	name=place
Lopez	chlap+ovia	name=surname
Lopezová	chyžná	name=surname
Loprais	chlap+ovia	name=surname
Lopušná	chyžná	name=place
Lopúchov	dub+singular	name=place
Loren	chlap+ovia	name=first
Lorenc	chlap+ovia	name=surname
Lorencová	chyžná	name=surname
Lorenz	chlap+ovia	name=first,surname
Lorenza	žena	name=first
Lorenzov	otcov
Lorenzová	chyžná	name=surname
Loretta	žena	name=first
Lorinčík	dub+singular	name=place
Lorna	žena	name=first
Lot	lady	name=first
Lota	žena+singular
Lothar	chlap+ovia	name=first
Lotofágovia	funkcia+singular
Lotrinsko	mesto+singular
Lotrinčan	chlap+ia
Lotrinčanov	otcov
Lotrinčanová	chyžná
Lotta	žena	name=first
Lotte	lady	name=first
Lotyška	žena
Lotyšov	otcov
Lotyšová	chyžná
Lou	atašé	name=first
Louda	hrdina	name=surname
Loudová	chyžná	name=surname
Louie	kuli	name=first
Louis	chlap+ovia	name=first,surname
Louise	lady	name=first
Louisov	otcov
Louisová	chyžná	name=surname
Louisville	menu	name=place
Loun	chlap	name=surname
Lounov	otcov
Lounová	chyžná	name=surname
Lourdes	lady	name=first
Loučka	hrdina	name=surname
Loučková	chyžná	name=surname
Lovce	nožnice+gen-ie	name=place
Lovinobaňa	ulica+gen-í+singular	name=place
Lovča	ulica+gen-í+singular	name=place
Lovčica	ulica+singular	name=place
Lovčice	nožnice	name=place
Lowe	kuli	name=first,surname
Lowell	chlap+ovia	name=first
Loweová	chyžná	name=surname
Loza	žena+singular
Lozorno	mesto+singular	name=place
Lošonec	stroj+drop+singular	name=place
Ložín	dub+singular	name=place
Luanda	žena+singular	name=place
Lubeník	dub+singular	name=place
Lubina	hrdina	name=surname
Lubina	žena+singular	name=place
Lubinov	otcov
Lubinová	chyžná	name=surname
Lubkov	dub+gen-u+singular
Lublin	dub+gen-u+singular	name=place
Lubomírov	otcov
Lubomírová	chyžná
Lubošov	otcov
Lubošová	chyžná
Lubumbashi	menu	name=place
Luca	hrdina	name=first
Lucasov	otcov
Lucasová	chyžná
Lucian	chlap+ovia	name=first
Luciana	žena	name=first
Luciano	dedo	name=first
Lucienov	otcov
Lucienová	chyžná
Luciferov	otcov
Luciferová	chyžná
Luciin	matkin
Lucille	lady	name=first
Lucio	dedo	name=first,surname
Luciov	otcov
Luciová	chyžná
Lucián	chlap
Luciánov	otcov
Luciánová	chyžná
Luckin	matkin
Lucov	otcov
Lucía	žena	name=first
Ludanice	nožnice	name=place
Ludince	nožnice+gen-ie	name=place
Ludmila	žena	name=first
Ludolf	chlap+ovia	name=first
Ludolfov	otcov
Ludolfovo	mesto+singular
Ludrová	chyžná	name=place
Ludwigov	otcov
Ludwigová	chyžná
Ludwigshafen	dub+gen-u+singular
Luger	chlap+ovia	name=surname
Lugo	dedo	name=surname
Luhačovice	nožnice	name=place
Luhyňa	ulica+gen-í+singular	name=place
Luisa	žena	name=first
Luise	lady	name=first
Luisov	otcov
Luisová	chyžná
Lujza	žena+singular	name=first
Lujzin	matkin
Lukas	chlap+ovia	name=first,surname
Lukasová	chyžná	name=surname
Lukavec	chlap+drop+ovia	name=surname
Lukavica	ulica+singular	name=place
Lukačovce	nožnice+gen-ie	name=place
Lukašenkov	otcov
Lukašenková	chyžná
Lukeš	chlap+ovia	name=surname
Lukešová	chyžná	name=surname
Lukin	chlap
Lukinov	otcov
Lukinová	chyžná
Lukov	dub+singular	name=place
Lukovištia	dvercia	name=place
Lukové	cestovné	name=place
Lukáčov	otcov
Lukáčovce	nožnice+gen-ie	name=place
Lukáčová	chyžná	name=surname
Lukáš	chlap+ovia	name=first
Lukášov	otcov
Lukášová	chyžná
Lukša	hrdina	name=surname
Lukšov	otcov
Lukšová	chyžná	name=surname
Lula	žena+singular	name=place
Lulu	lady	name=first
Luna	žena	name=first
Lund	chlap+ovia	name=surname
Lundová	chyžná	name=surname
Lundqvist	chlap+ovia	name=surname
Lunik	dub+singular
Lunin	matkin
Luník	dub+singular	name=place
Lupkov	dub+gen-u+singular
Lupo	dedo	name=surname
Lupoč	stroj+singular	name=place
Lupták	chlap+ovia	name=surname
Luptákov	otcov
Luptáková	chyžná	name=surname
Lusaka	žena	name=place
Luskovica	ulica+singular	name=place
Lustig	chlap+ovia	name=surname
Lustigová	chyžná	name=surname
Lutherov	otcov
Lutherová	chyžná
Lutila	žena+singular	name=place
Lutiše	nožnice+gen-í	name=place
Luxemburg	dub+gen-u+singular
Luxemburčan	chlap+ia
Luxemburčanov	otcov
Luxemburčanová	chyžná
Luxor	dub+gen-u+singular	name=place
Luz	chlap+ovia	name=surname
Luz	lady	name=first
Luzern	dub+gen-u+singular
Lučatín	dub+singular	name=place
Lučivná	chyžná	name=place
Lučkovce	nožnice+gen-ie	name=place
Luňák	chlap+ovia	name=surname
Luňáková	chyžná	name=surname
Lužany	Piešťany	name=place
Lužianky	noviny	name=place
Lužica	ulica
Lydia	funkcia	name=first
Lydka	žena
Lyle	kuli	name=first
Lyman	chlap+ovia	name=first
Lyn	chlap+ovia	name=first
Lynch	chlap+ovia	name=surname
Lynchová	chyžná	name=surname
Lyndon	chlap+ovia	name=first
Lynette	lady	name=first
Lynn	chlap+ovia	name=surname
Lynn	lady	name=first
Lynne	lady	name=first
Lynnová	chyžná	name=surname
Lysica	ulica+singular	name=place
Lysá	chyžná	name=place
Lysák	chlap
Lysákov	otcov
Lysáková	chyžná
Láb	dub+gen-u+singular	name=place
Lándor	dub+gen-u+singular	name=place
Lánec	stroj+drop+singular	name=place
Lánská	chyžná	name=surname
Lánský	hlavný	name=surname
Lány	preteky	name=place
László	chlap+ovia	name=first,surname
Látkovce	nožnice+gen-ie	name=place
Látky	noviny	name=place
Lél	dub+gen-u+singular	name=place
Létal	chlap+ovia	name=surname
Líbal	chlap+ovia	name=surname
Líbalová	chyžná	name=surname
Líbyjčan	chlap+ia
Líbyjčanov	otcov
Líbyjčanová	chyžná
Lípa	hrdina	name=surname
Lípová	chyžná	name=surname
Lískovec	chlap+drop+ovia	name=surname
Líviin	matkin
Lízin	matkin
Líška	hrdina	name=surname
Líškov	otcov
Líšková	chyžná	name=surname
López	chlap+ovia	name=surname
Lópezová	chyžná	name=surname
Lúka	žena+singular	name=place
Lúky	noviny	name=place
Lúč	dlaň+singular	name=place
Lúčina	žena+singular	name=place
Lúčka	žena+singular	name=place
Lúčky	noviny	name=place
Lúčnica	ulica+singular	name=place
Lúžna	známa	name=place
Lýdiin	matkin
MAAE	abbreviation
MARCELKA	abbreviation
MC	abbreviation
MD	abbreviation
MDD	abbreviation
MDPT	abbreviation
MDŽ	abbreviation
METODKA	abbreviation
MFF	abbreviation
MFSR	abbreviation
MH	abbreviation
MHK	abbreviation
MK	abbreviation
MKDH	abbreviation
MKS	abbreviation
MMM	abbreviation
MN	abbreviation
MNI	abbreviation
MNV	abbreviation
MO	abbreviation
MOMS	abbreviation
MOS	abbreviation
MOV	abbreviation
MP	abbreviation
MPSVR	abbreviation
MSJ	abbreviation
MSN	abbreviation
MT	abbreviation
MVK	abbreviation
MVO	abbreviation
MVP	abbreviation
MZ	abbreviation
Mabel	lady	name=first
Mac	stroj+gen-u+singular
Maca	hrdina	name=surname
Macao	rádio+singular	name=place
Macarthur	chlap+ovia	name=first
Macau	menu	name=place
Macdonald	chlap+ovia	name=surname
Macdonaldová	chyžná	name=surname
Mace	kuli	name=first,surname
Macedóncov	otcov
Macedóncová	chyžná
Macedónia	funkcia+singular
Macedónka	žena
Macedónčanka	žena
Maceió	menu	name=place
Macek	chlap+drop+ovia	name=surname
Maceková	chyžná	name=surname
Mach	chlap+ovia	name=surname
Machado	dedo	name=surname
Machala	hrdina	name=surname
Machala	žena+singular	name=place
Machalovce	nožnice+gen-ie	name=place
Machalová	chyžná	name=surname
Machata	hrdina	name=surname
Machatov	otcov
Machatová	chyžná	name=surname
Machač	chlap+ovia	name=surname
Machačová	chyžná	name=surname
Machek	chlap+drop+ovia	name=surname
Machková	chyžná	name=surname
Machnáč	chlap+ovia	name=surname
Machnáčov	otcov
Machnáčová	chyžná	name=surname
Macho	dedo	name=surname
Machov	otcov
Machovec	stroj+drop+singular
Machová	chyžná	name=surname
Machulince	nožnice+gen-ie	name=place
Machálková	chyžná	name=surname
Macháček	chlap+drop+ovia	name=surname
Macháčeková	chyžná	name=surname
Macháčkov	otcov
Macháčková	chyžná	name=surname
Mack	chlap+ovia	name=first,surname
Macka	hrdina	name=surname
Mackenzie	lady	name=first
Macko	dedo	name=surname
Mackov	otcov
Mackovič	chlap+ovia	name=surname
Mackovičov	otcov
Mackovičová	chyžná	name=surname
Macková	chyžná	name=surname
Maco	dedo	name=surname
Macov	dub+singular	name=place
Macov	otcov
Macová	chyžná	name=surname
Macquarie	menu	name=place
Macronov	otcov
Macronová	chyžná	name=surname
Macura	hrdina	name=surname
Macurová	chyžná	name=surname
Mad	dub+gen-u+singular	name=place
Madagaskarčanov	otcov
Madagaskarčanová	chyžná
Madar	chlap+ovia	name=surname
Madara	hrdina	name=surname
Madaras	dub+gen-u+singular	name=place
Madarov	otcov
Madarová	chyžná	name=surname
Madačka	žena+singular	name=place
Madden	chlap+ovia	name=first,surname
Maddox	chlap+ovia	name=first,surname
Madej	chlap+ovia	name=surname
Madejov	otcov
Madejová	chyžná	name=surname
Madeleine	lady	name=first
Madeline	lady	name=first
Madison	lady	name=first
Madonina	žena+singular
Madonna	žena	name=first
Madonnin	matkin
Madočany	Piešťany	name=place
Madridčan	chlap+ia
Madridčanov	otcov
Madridčanová	chyžná
Madriďan	chlap
Madriďanov	otcov
Madriďanová	chyžná
Madrás	dub+gen-u+singular
Mads	chlap+ovia	name=first
Madunice	nožnice	name=place
Madzín	dub+singular	name=place
Madérét	dub+gen-u+singular	name=place
Mae	lady	name=first
Magadan	dub+gen-u+singular	name=place
Magda	žena+singular	name=first
Magdalena	žena	name=first
Magdaléna	žena	name=first
Magdalénin	matkin
Magdeburg	dub+gen-u+singular
Magdeburčan	chlap+ia
Magdeburčanov	otcov
Magdeburčanová	chyžná
Magdin	matkin
Maggie	lady	name=first
Magnezitovce	nožnice+gen-ie	name=place
Magnitogorsk	dub+gen-u+singular	name=place
Magnolia	funkcia	name=first
Magnov	otcov
Magnová	chyžná
Magnus	chlap+classical+ovia	name=first
Maguire	kuli	name=surname
Maguireová	chyžná	name=surname
Magura	žena+singular
Magurka	žena+singular	name=place
Magál	chlap+ovia	name=surname
Magálov	otcov
Magálová	chyžná	name=surname
Mahal	chlap+ovia	name=surname
Mahé	menu	name=place
Mai	kuli	name=surname
Mai	lady	name=first
Maia	funkcia	name=first
Maier	chlap+ovia	name=surname
Maierová	chyžná	name=surname
Maja	ulica+gen-í+singular	name=first
Majcichov	dub+singular	name=place
Majda	žena+singular
Majdan	chlap+ovia	name=surname
Majdan	dub+gen-u+singular	name=place
Majdanov	otcov
Majdanová	chyžná	name=surname
Majdán	chlap+ovia	name=surname
Majdánov	otcov
Majdánová	chyžná	name=surname
Majer	chlap+ovia	name=surname
Majer	dub+loc-i+singular	name=place
Majere	okuliare	name=place
Majerka	žena+singular	name=place
Majerov	otcov
Majerovce	nožnice+gen-ie	name=place
Majerová	chyžná	name=surname
Majeríčky	noviny	name=place
Majerčan	chlap+ia
Majerčanov	otcov
Majerčanová	chyžná
Majeská	chyžná	name=surname
Majeský	hlavný	name=surname
Majka	žena	name=first
Majkin	matkin
Majuro	mesto+singular	name=place
Mak	chlap+ovia	name=surname
Makarenko	dedo
Makarenkov	otcov
Makarenková	chyžná
Makassar	dub+gen-u+singular	name=place
Mako	dedo	name=surname
Makov	dub+singular	name=place
Makov	otcov
Makova	žena+singular
Makovce	nožnice+gen-ie	name=place
Makovcov	otcov
Makovcová	chyžná	name=surname
Makovec	chlap+drop+ovia	name=surname
Makovecová	chyžná	name=surname
Makovica	hrdina	name=surname
Makovická	chyžná	name=surname
Makovický	hlavný	name=surname
Makovicov	otcov
Makovicová	chyžná	name=surname
Maková	chyžná	name=surname
Makový	hlavný	name=surname
Maky	preteky	name=place
Malabo	mesto+singular	name=place
Malachov	dub+singular	name=place
Malachovská	chyžná	name=surname
Malachovský	hlavný	name=surname
Malajec	stroj+drop+singular
Malajsko	mesto+singular
Malajzijčan	chlap+ia
Malajzijčanov	otcov
Malajzijčanová	chyžná
Malal	chlap
Malalov	otcov
Malalová	chyžná
Malatiná	chyžná	name=place
Malatíny	Vajnory	name=place
Malawijčan	chlap+ia
Malawijčanov	otcov
Malawijčanová	chyžná
Malcolmov	otcov
Malcolmová	chyžná
Malcov	dub+singular	name=place
Malcová	chyžná	name=surname
Maldivčan	chlap+ia
Maldivčanka	žena
Maldivčanov	otcov
Maldivčanová	chyžná
Malec	chlap+drop+ovia	name=surname
Maledivy	noviny
Maleček	chlap+drop+ovia	name=surname
Malečková	chyžná	name=surname
Malifor	chlap
Maliforov	otcov
Maliforová	chyžná
Malijec	stroj+drop+singular
Malijka	žena
Malijkina	žena+singular
Malijčan	chlap+ia
Malijčanka	žena
Malijčanov	otcov
Malijčanová	chyžná
Malin	lady	name=first
Malina	hrdina	name=surname
Malinov	otcov
Malinovec	stroj+drop+singular	name=place
Malinovo	mesto+singular	name=place
Malinová	chyžná	name=surname,place
Malka	žena
Malkin	chlap
Malkinov	otcov
Malkinová	chyžná
Mall	chlap+ovia	name=surname
Mallorca	ulica+gen-í+singular	name=place
Mallory	lady	name=first
Malohont	dub+gen-u+singular
Malona	známa	name=surname
Malone	kuli	name=surname
Maloneová	chyžná	name=surname
Malorka	žena	name=place
Malorčan	chlap+ia
Malorčanka	žena
Malorčanov	otcov
Malorčanová	chyžná
Malovaná	chyžná	name=surname
Malovaný	hlavný	name=surname
Maloázijcov	otcov
Maloázijcová	chyžná
Maloázijec	chlap+drop
Maloázijčan	chlap+ia
Maloázijčanov	otcov
Maloázijčanová	chyžná
Malužiná	chyžná	name=place
Malvína	žena+singular	name=first
Malvínin	matkin
Malá	chyžná	name=surname,place
Maláčová	chyžná	name=surname
Malík	chlap	name=surname
Malíkov	otcov
Malíková	chyžná	name=surname
Malíšek	chlap+drop+ovia	name=surname
Malíšeková	chyžná	name=surname
Malíškov	otcov
Malíšková	chyžná	name=surname
Malý	hlavný	name=surname
Malčice	nožnice	name=place
Malťan	chlap+ia
Malťanov	otcov
Malťanová	chyžná
Malženice	nožnice	name=place
Mamica	ulica+singular
Mamojka	hrdina	name=surname
Mamojkov	otcov
Mamojková	chyžná	name=surname
Managua	idea+singular	name=place
Managujčan	chlap+ia
Managujčanka	žena
Managujčanov	otcov
Managujčanová	chyžná
Manaus	dub+gen-u+singular	name=place
Manchsterčan	chlap+ia
Manchsterčanov	otcov
Manchsterčanová	chyžná
Mancini	kuli	name=surname
Manciniová	chyžná	name=surname
Mandala	žena+singular
Mandelov	otcov
Mandelová	chyžná
Mandlová	chyžná	name=surname
Mandy	lady	name=first
Mandžusko	mesto+singular
Manfredov	otcov
Manfredová	chyžná
Mangútovo	mesto+singular	name=place
Manilčan	chlap+ia
Manilčanov	otcov
Manilčanová	chyžná
Manina	žena
Manitoba	žena+singular
Mankovce	nožnice+gen-ie	name=place
Mann	chlap+ovia	name=surname
Mannheim	dub+gen-u+singular	name=place
Manning	chlap+ovia	name=first,surname
Manningová	chyžná	name=surname
Mannová	chyžná	name=surname
Manolo	dedo	name=first
Mans	chlap+ovia	name=surname
Manson	chlap+ovia	name=first
Manta	žena+singular	name=place
Manuelov	otcov
Manuelová	chyžná
Maor	chlap+ami
Maorov	otcov
Maorová	chyžná
Maputo	mesto+singular	name=place
Mara	žena	name=first
Maran	chlap
Maranov	otcov
Maranová	chyžná
Maraska	žena+singular
Marc	chlap+ovia	name=first
Marcel	chlap+ovia	name=first
Marcelin	matkin
Marcella	žena	name=first
Marcellin	matkin
Marcellov	otcov
Marcellová	chyžná
Marcelo	dedo	name=first
Marcelov	otcov
Marcelová	chyžná	name=place
Marciin	matkin
Marcin	chlap+ovia	name=surname
Marcinek	chlap+drop+ovia	name=surname
Marcineková	chyžná	name=surname
Marcinko	dedo	name=surname
Marcinkov	otcov
Marcinková	chyžná	name=surname
Marcinov	otcov
Marcinová	chyžná	name=surname
Marcos	chlap+ovia	name=first,surname
Marcosová	chyžná	name=surname
Marcov	otcov
Marcová	chyžná
Marcusov	otcov
Marcusová	chyžná
Marekov	otcov
Mareková	chyžná	name=surname
Marel	dub+gen-u+loc-i+singular
Mareček	chlap+drop+ovia	name=surname
Marečeková	chyžná	name=surname
Marečkov	otcov
Marečková	chyžná	name=surname
Mareš	chlap+ovia	name=surname
Marešová	chyžná	name=surname
Margareta	žena	name=first
Margaretin	matkin
Margarita	žena	name=first
Margaréta	žena	name=first
Margarétin	matkin
Margecany	Piešťany	name=place
Margit	lady	name=first
Margita	hrdina	name=surname
Margita	žena+singular	name=first
Margitin	matkin
Margitov	otcov
Margitová	chyžná	name=surname
Margot	lady	name=first
Marguerite	lady	name=first
Marhaň	dlaň+singular	name=place
Marhoul	chlap+ovia	name=surname
Mariah	lady	name=first
Mariankin	matkin
Mariannin	matkin
Mariano	dedo	name=first
Marianov	otcov
Marianová	chyžná
Mariany	noviny
Maribor	dub+gen-u+singular
Mariehamn	dub+gen-u+singular	name=place
Marienka	žena
Marieta	žena+singular
Marigot	dub+gen-u+singular	name=place
Mariin	matkin
Marija	ulica+gen-í	name=first
Marika	žena	name=first
Marikin	matkin
Mariková	chyžná	name=place
Marin	matkin
Marion	chlap+ovia	name=surname
Marion	lady	name=first
Mariov	otcov
Mariová	chyžná
Marisa	žena	name=first
Marissa	žena	name=first
Marit	lady	name=first
Marián	chlap+ovia	name=first,surname
Mariánov	otcov
Mariánová	chyžná	name=surname
Mariánskolázňan	chlap+ia
Mariánskolázňanov	otcov
Mariánskolázňanová	chyžná
Marjorie	lady	name=first
Markoman	chlap+ovia
Markomanov	otcov
Markomanová	chyžná
Markov	otcov
Markova	žena+singular
Markovce	nožnice+gen-ie	name=place
Markovičov	otcov
Markovičová	chyžná	name=surname
Markovo	mesto+singular
Marková	chyžná	name=surname
Markoš	chlap+ovia	name=surname
Markošov	otcov
Markošová	chyžná	name=surname
Marks	chlap+ovia	name=surname
Marksová	chyžná	name=surname
Markusov	otcov
Markusová	chyžná
Markuš	chlap+ovia	name=surname
Markuška	žena+singular	name=place
Markušov	otcov
Markušovce	nožnice+gen-ie	name=place
Markušová	chyžná	name=surname
Markvart	chlap+ovia	name=surname
Markétin	matkin
Markézy	menu	name=place
Markíza	žena+singular	name=other
Marleyová	chyžná	name=surname
Marlin	chlap+ovia	name=first
Marlonov	otcov
Marlonová	chyžná
Marna	žena+singular
Maročanov	otcov
Maročanová	chyžná
Maroš	chlap+ovia	name=first,surname
Marošov	otcov
Marošová	chyžná	name=surname
Marquez	chlap+ovia	name=first,surname
Marry	kuli	name=surname
Marry	lady	name=first
Marrákeš	stroj+singular
Marseillčan	chlap+ia
Marseillčanov	otcov
Marseillčanová	chyžná
Marsh	chlap+ovia	name=first,surname
Marshal	chlap+ovia	name=first
Marshallov	otcov
Marshallová	chyžná
Marshová	chyžná	name=surname
Mart	chlap+ovia	name=first
Martel	chlap+ovia	name=surname
Martelová	chyžná	name=surname
Martha	žena	name=first
Marti	kuli	name=surname
Marti	lady	name=first
Martin	matkin
Martina	žena+singular	name=first
Martincov	otcov
Martincová	chyžná	name=surname
Martinec	chlap+drop+ovia	name=surname
Martinecová	chyžná	name=surname
Martinek	chlap+drop+ovia	name=surname
Martineková	chyžná	name=surname
Martinez	chlap+ovia	name=surname
Martinezová	chyžná	name=surname
Martinik	dub+gen-u+singular	name=place
Martinin	matkin
Martinka	hrdina	name=surname
Martinka	žena
Martinko	dedo	name=surname
Martinkov	otcov
Martinkovič	chlap+ovia	name=surname
Martinkovičov	otcov
Martinkovičová	chyžná	name=surname
Martinková	chyžná	name=surname
Martino	mesto+singular
Martinov	otcov
Martinovič	chlap+ovia	name=surname
Martinovičov	otcov
Martinovičová	chyžná	name=surname
Martinová	chyžná	name=surname,place
Martins	chlap+ovia	name=surname
Martinus	dub+gen-u+singular	name=other
Martinák	chlap+ovia	name=surname
Martinákov	otcov
Martináková	chyžná	name=surname
Martinček	chlap+drop+ovia	name=surname
Martinček	dub+drop+singular	name=place
Martinčeková	chyžná	name=surname
Martinčkov	otcov
Martinčková	chyžná	name=surname
Martovce	nožnice+gen-ie	name=place
Martová	chyžná	name=surname
Martáň	chlap+ovia	name=surname
Martáňov	otcov
Martáňová	chyžná	name=surname
Martínek	chlap+drop+ovia	name=surname
Martínkov	otcov
Martínková	chyžná	name=surname
Maruška	žena
Marušová	chyžná	name=place
Marvan	chlap+ovia	name=surname
Marvanová	chyžná	name=surname
Marvel	lady	name=first
Marvin	chlap+ovia	name=first,surname
Marxov	otcov
Marxova	žena+singular
Marxovo	mesto+singular
Marxová	chyžná	name=surname
Marylin	lady	name=first
María	žena	name=first
Maríková	chyžná
Marína	žena+singular	name=first
Marínin	matkin
Marček	dub+drop+singular	name=place
Maršová	chyžná	name=place
Maršál	chlap+ovia	name=surname
Marťanka	žena
Marťanov	otcov
Marťanová	chyžná	name=surname
Masarik	chlap+ovia	name=surname
Masarikov	otcov
Masariková	chyžná	name=surname
Masarykov	otcov
Masaryková	chyžná	name=surname
Masarík	chlap+ovia	name=surname
Masaríkov	otcov
Masaríková	chyžná	name=surname
Maslo	dedo	name=surname
Maslov	otcov
Maslovce	nožnice+gen-ie	name=place
Maslová	chyžná	name=surname
Maslák	chlap+ovia	name=surname
Masná	chyžná	name=surname
Masníkovo	mesto+singular	name=place
Masný	hlavný	name=surname
Masonov	otcov
Masonová	chyžná
Masopust	chlap+ovia	name=surname
Masopustová	chyžná	name=surname
Massa	hrdina	name=surname
Massey	chlap+ovia	name=surname
Masseyová	chyžná	name=surname
Massimo	dedo	name=first
Masár	chlap+ovia	name=surname
Masárik	chlap+ovia	name=surname
Masárikov	otcov
Masáriková	chyžná	name=surname
Masárov	otcov
Masárová	chyžná	name=surname
Mata	hrdina	name=surname
Matador	dub+gen-u+singular	name=other
Matamoros	dub+gen-u+singular	name=place
Matejov	otcov
Matejovce	nožnice+gen-ie	name=place
Matejovec	stroj+drop+singular	name=place
Matejová	chyžná
Mateo	dedo	name=first,surname
Math	chlap+ovia	name=first
Mathew	chlap+ovia	name=first
Mathiasov	otcov
Mathiasová	chyžná
Mathieu	atašé	name=surname
Mathis	chlap+ovia	name=surname
Mathisová	chyžná	name=surname
Matias	chlap+ovia	name=first
Matiasov	otcov
Matiaška	žena+singular	name=place
Matiaško	dedo	name=surname
Matiaškov	otcov
Matiašková	chyžná	name=surname
Matiašovce	nožnice+gen-ie	name=place
Matilda	žena+singular	name=first
Matildin	matkin
Matko	dedo	name=surname
Matliare	Tesáre	name=place
Matouš	chlap+ovia	name=surname
Matoušek	chlap+drop+ovia	name=surname
Matoušková	chyžná	name=surname
Matoušová	chyžná	name=surname
Matovce	nožnice+gen-ie	name=place
Matovičov	otcov
Matovičová	chyžná	name=surname
Matová	chyžná	name=surname
Matra	žena
Mats	chlap+ovia	name=first
Matta	hrdina	name=surname
Matteo	dedo	name=first
Matthewov	otcov
Matthewová	chyžná
Matthews	chlap+ovia	name=surname
Matthewsová	chyžná	name=surname
Matthias	chlap+ovia	name=first
Matti	kuli	name=first
Mattov	otcov
Mattová	chyžná
Matula	hrdina	name=surname
Matulová	chyžná	name=surname
Matuš	chlap+ovia	name=surname
Matuška	hrdina	name=surname
Matušková	chyžná	name=surname
Matušíková	chyžná	name=place
Matylda	žena+singular
Matysová	chyžná	name=place
Matyáš	chlap+ovia	name=surname
Matyášová	chyžná	name=surname
Matúš	chlap+ovia	name=first
Matúška	hrdina	name=surname
Matúškov	otcov
Matúškovo	mesto+singular	name=place
Matúšková	chyžná	name=surname
Matúšov	otcov
Matúšová	chyžná
Matýsek	chlap+drop+ovia	name=surname
Matýsková	chyžná	name=surname
Matějov	otcov
Matějová	chyžná
Mau	menu	name=place
Maud	lady	name=first
Maude	lady	name=first
Maur	chlap
Maureen	lady	name=first
Maurer	chlap+ovia	name=surname
Maurerová	chyžná	name=surname
Mauretánec	stroj+drop+singular
Mauretánia	funkcia+singular
Mauretánka	žena
Maurice	kuli	name=first,surname
Mauricio	dedo	name=first
Mauritáncov	otcov
Mauritáncová	chyžná
Mauritánec	chlap+drop
Mauritánka	žena
Mauritánčanov	otcov
Mauritánčanová	chyžná
Mauriziov	otcov
Mauriziová	chyžná
Maurka	žena
Mauro	dedo	name=first
Maurov	otcov
Maurová	chyžná
Mauréry	kuli	name=surname
Mauréryová	chyžná	name=surname
Maurícijčan	chlap+ia
Maurícijčanka	žena
Maurícijčanov	otcov
Maurícijčanová	chyžná
Maurícius	dub+gen-u+singular	name=place
Maurítia	funkcia+singular
Maurítius	dub+classical+gen-u+singular
Maverick	chlap+ovia	name=first
Mawson	dub+gen-u+singular	name=place
Maxa	hrdina	name=surname
Maximilián	chlap+ovia	name=first
Maximiliánov	otcov
Maximiliánová	chyžná
Maximov	otcov
Maximová	chyžná
Maxov	otcov
Maxová	chyžná	name=surname
Maxwellov	otcov
Maxwellová	chyžná
Maxx	chlap+ovia	name=first
May	chlap+ovia	name=surname
May	lady	name=first
Maya	funkcia	name=first
Maya	hrdina	name=surname
Maye	kuli	name=surname
Maye	lady	name=first
Mayer	chlap+ovia	name=surname
Mayerová	chyžná	name=surname
Maynard	chlap+ovia	name=first,surname
Maynardová	chyžná	name=surname
Mayo	dedo	name=first,surname
Mayotte	menu	name=place
Mays	chlap+ovia	name=surname
Mazatlán	dub+gen-u+singular	name=place
Mazel	chlap+ovia	name=surname
Mazelov	otcov
Mazorníkovo	mesto+singular	name=place
Mazánek	chlap+drop+ovia	name=surname
Mazánková	chyžná	name=surname
Mazáčka	žena
Maček	chlap+drop+ovia	name=surname
Mačeková	chyžná	name=surname
Mačkin	chlap
Mačkinov	otcov
Mačkinová	chyžná
Mačko	dedo	name=surname
Mačkov	otcov
Mačkovič	chlap+ovia	name=surname
Mačkovičov	otcov
Mačkovičová	chyžná	name=surname
Mačková	chyžná	name=surname
Mačo	dedo	name=surname
Mačonáš	stroj+singular	name=place
Mačov	dub+singular	name=place
Mačov	otcov
Mačová	chyžná	name=surname
Maďara	hrdina	name=surname
Maďaričov	otcov
Maďaričová	chyžná	name=surname
Maďarov	otcov
Maďarová	chyžná	name=surname
Maďár	chlap+ovia	name=surname
Maďárov	otcov
Maďárová	chyžná	name=surname
Maňa	ulica+gen-í+singular	name=place
Maňka	žena
Maňák	chlap+ovia	name=surname
Maňáková	chyžná	name=surname
Maša	ulica+gen-í+singular	name=place
Mašek	chlap+drop+ovia	name=surname
Maška	žena
Maškov	otcov
Maškovce	nožnice+gen-ie	name=place
Mašková	chyžná	name=surname,place
Maštinec	stroj+drop+singular	name=place
Mašínová	chyžná	name=surname
Maťov	otcov
Maťová	chyžná
Mbabane	menu	name=place
Mcbride	kuli	name=surname
Mcbrideová	chyžná	name=surname
Mccann	chlap+ovia	name=surname
Mccannová	chyžná	name=surname
Mccarthy	kuli	name=surname
Mccarthyová	chyžná	name=surname
Mccormick	chlap+ovia	name=surname
Mccormicková	chyžná	name=surname
Mccoy	chlap+ovia	name=surname
Mccoyová	chyžná	name=surname
Mcdonald	chlap+ovia	name=surname
Mcdonaldová	chyžná	name=surname
Mcgee	kuli	name=surname
Mcgeeová	chyžná	name=surname
Mcguire	kuli	name=surname
Mckay	chlap+ovia	name=surname
Mckenna	žena	name=first
Mckenzie	kuli	name=surname
Mckenzie	lady	name=first
Mckinley	chlap+ovia	name=first
Mcpherson	chlap+ovia	name=surname
Mcphersonová	chyžná	name=surname
Meadow	lady	name=first
Meadows	chlap+ovia	name=surname
Meadowsová	chyžná	name=surname
Mechenice	nožnice	name=place
Meda	žena	name=first
Medal	chlap+ovia	name=surname
Medard	chlap+ovia	name=first
Medardov	otcov
Medardová	chyžná
Medea	idea+singular
Medek	chlap+drop+ovia	name=surname
Meder	dub+loc-i+singular	name=place
Medin	matkin
Medina	hrdina	name=surname
Medinová	chyžná	name=surname
Medková	chyžná	name=surname
Medné	cestovné	name=place
Medovarce	nožnice+gen-ie	name=place
Medvecká	chyžná	name=surname
Medvecké	cestovné	name=place
Medvecký	hlavný	name=surname
Medvedevov	otcov
Medvedevová	chyžná
Medvedie	vysvedčenie+singular	name=place
Medvedzie	vysvedčenie+singular	name=place
Medveď	chlap+ovia	name=surname
Medveďov	dub+singular	name=place
Medveďov	otcov
Medveďovo	mesto+singular	name=place
Medveďová	chyžná	name=surname
Medzany	Piešťany	name=place
Medzev	dub+gen-u+singular	name=place
Medzianky	noviny	name=place
Medzibrod	dub+gen-u+singular	name=place
Medzibrodie	vysvedčenie+singular	name=place
Medzihradné	cestovné	name=place
Mefistofeles	chlap+classical+ovia
Mefistofelesov	otcov
Mefistofelov	otcov
Mefistofelová	chyžná
Meg	lady	name=first
Megan	lady	name=first
Meier	chlap+ovia	name=surname
Meierová	chyžná	name=surname
Mekka	žena
Mekkčan	chlap+ia
Mekkčanov	otcov
Mekkčanová	chyžná
Melanézia	funkcia+singular	name=place
Melbourne	kuli	name=first
Melbourne-2	menu	name=place
Melbournčan	chlap+ia
Melbournčanov	otcov
Melbournčanová	chyžná
Melek	dub+drop+singular	name=place
Meliata	žena+singular	name=place
Melichar	chlap+ovia	name=first,surname
Melicharov	otcov
Melicharová	chyžná	name=surname
Melicherov	otcov
Melicherová	chyžná	name=surname
Melicherík	chlap+ovia	name=surname
Melicheríkov	otcov
Melicheríková	chyžná	name=surname
Melicherčík	chlap+ovia	name=surname
Melicherčíkov	otcov
Melicherčíková	chyžná	name=surname
Melichár	chlap+ovia	name=surname
Melichárek	chlap+drop+ovia	name=surname
Melicháreková	chyžná	name=surname
Melichárkov	otcov
Melichárková	chyžná	name=surname
Melichárov	otcov
Melichárová	chyžná	name=surname
Melinda	žena+singular	name=first
Melissin	matkin
Meliš	chlap
Melišov	otcov
Melišová	chyžná
Mellon	chlap+ovia	name=surname
Melo	dedo	name=surname
Melody	kuli	name=surname
Melody	lady	name=first
Meloun	chlap+ovia	name=surname
Melounová	chyžná	name=surname
Melville	kuli	name=first,surname
Melvin	chlap+ovia	name=first,surname
Melánia	funkcia+singular	name=first
Melániin	matkin
Melčice	nožnice	name=place
Memphis	chlap+ovia	name=first
Mencl	chlap+ovia	name=surname
Menclová	chyžná	name=surname
Mendel	chlap+ovia	name=surname
Mendes	chlap+ovia	name=surname
Mendesová	chyžná	name=surname
Mendoza	hrdina	name=surname
Mendoza	žena+singular	name=place
Mengusovce	nožnice+gen-ie	name=place
Menominee	menu	name=place
Menzel	chlap+ovia	name=surname
Menzelová	chyžná	name=surname
Menšík	chlap+ovia	name=surname
Menšíkov	otcov
Menšíková	chyžná	name=surname
Merašice	nožnice	name=place
Mercer	chlap+ovia	name=first,surname
Merchant	chlap+ovia	name=surname
Mercy	lady	name=first
Meredith	lady	name=first
Merina	žena+singular
Merka	žena
Merle	kuli	name=surname
Merle	lady	name=first
Merlinov	otcov
Merlinová	chyžná
Merník	dub+singular	name=place
Merovce	nožnice+gen-ie	name=place
Merrill	chlap+ovia	name=first
Merry	kuli	name=surname
Merry	lady	name=first
Merta	hrdina	name=surname
Mertl	chlap+ovia	name=surname
Mertlová	chyžná	name=surname
Mertlík	chlap+ovia	name=surname
Mertlíková	chyžná	name=surname
Mertová	chyžná	name=surname
Meryl	lady	name=first
Mesa	hrdina	name=surname
Messalina	žena+singular
Messner	chlap+ovia	name=surname
Mestečko	mesto+singular	name=place
Mestisko	mesto+singular	name=place
Meta	žena	name=first
Metelka	hrdina	name=surname
Metelková	chyžná	name=surname
Meteorová	chyžná
Metin	matkin
Metlakatla	žena+singular	name=place
Metod	chlap+ovia	name=first
Metodov	otcov
Metodová	chyžná
Mexičanov	otcov
Mexičanová	chyžná
Meyer	chlap+ovia	name=first,surname
Meyerová	chyžná	name=surname
Meyers	chlap+ovia	name=surname
Meyersová	chyžná	name=surname
Mezera	hrdina	name=surname
Mezerová	chyžná	name=surname
Mezník	chlap+ovia	name=surname
Mezopotámcov	otcov
Mezopotámcová	chyžná
Mezopotámec	chlap+drop
Mezopotámka	žena
Mezopotámčan	chlap+ia
Mezopotámčanka	žena
Mezopotámčanov	otcov
Mezopotámčanová	chyžná
Mečedelovce	nožnice+gen-ie	name=place
Mečiarov	otcov
Mečiarová	chyžná	name=surname
Meďov	dub+singular	name=place
Mia	funkcia	name=first
Michaela	žena+singular	name=first
Michaelin	matkin
Michaelina	žena+singular
Michaelov	otcov
Michaelová	chyžná
Michailov	otcov
Michailová	chyžná
Michajlov	dub+singular	name=place
Michal	chlap+ovia	name=first
Michal-2	dub+gen-u+singular	name=place
Michale	kuli	name=first
Michalech	chlap+ovia	name=surname
Michalechov	otcov
Michalechová	chyžná	name=surname
Michalek	chlap+drop+ovia	name=surname
Michaleková	chyžná	name=surname
Michalica	hrdina	name=surname
Michalicov	otcov
Michalicová	chyžná	name=surname
Michalka	hrdina	name=surname
Michalko	dedo	name=surname
Michalkov	otcov
Michalkovo	mesto+singular
Michalková	chyžná	name=surname,place
Michalok	chlap+drop+ovia
Michalok	dub+drop+singular	name=place
Michalov	otcov
Michalová	chyžná	name=place
Michalík	chlap+ovia	name=surname
Michalíkov	otcov
Michalíková	chyžná	name=surname
Michaľany	Piešťany	name=place
Michela	žena	name=first
Michelangelo	dedo	name=first
Michele	lady	name=first
Michelin	matkin
Michelov	otcov
Michelová	chyžná
Michigan	dub+gen-u+singular
Michl	chlap+ovia	name=surname
Michlová	chyžná	name=surname
Michálech	chlap+ovia	name=surname
Michálechov	otcov
Michálechová	chyžná	name=surname
Michálek	chlap+drop+ovia	name=surname
Micháleková	chyžná	name=surname
Michálik	chlap+ovia	name=surname
Michálikov	otcov
Micháliková	chyžná	name=surname
Michálkov	otcov
Michálková	chyžná	name=surname
Micka	hrdina	name=surname
Mickey	chlap+ovia	name=first
Mickov	otcov
Micková	chyžná	name=surname
Middleton	chlap+ovia	name=surname
Middletonová	chyžná	name=surname
Midway	menu	name=place
Mie	lady	name=first
Mierovo	mesto+singular	name=place
Miezgovce	nožnice+gen-ie	name=place
Miguela	žena	name=first
Miguelov	otcov
Miguelová	chyžná
Mihalik	chlap+ovia	name=surname
Mihalikov	otcov
Mihaliková	chyžná	name=surname
Mihalík	chlap+ovia	name=surname
Mihalíkov	otcov
Mihalíková	chyžná	name=surname
Mihálik	chlap+ovia	name=surname
Mihálikov	otcov
Miháliková	chyžná	name=surname
Mihály	kuli	name=first
Miháľov	dub+singular	name=place
Miin	matkin
Mika	hrdina	name=first,surname
Mikaela	žena	name=first
Mikaelov	otcov
Mikaelová	chyžná
Mikel	chlap+ovia	name=first,surname
Mikeska	hrdina	name=surname
Mikesková	chyžná	name=surname
Mikeš	chlap	name=surname
Mikešov	otcov
Mikešová	chyžná	name=surname
Mikloškov	otcov
Miklošková	chyžná	name=surname
Miklošov	otcov
Miklošová	chyžná	name=surname
Miklušovce	nožnice+gen-ie	name=place
Miklík	chlap+ovia	name=surname
Miklíkov	otcov
Miklíková	chyžná	name=surname
Miko	dedo	name=surname
Mikoláš	chlap+ovia	name=surname
Mikolášová	chyžná	name=surname
Mikolčany	Piešťany	name=place
Mikov	otcov
Miková	chyžná	name=surname,place
Mikronézan	chlap+ovia
Mikronézanka	žena
Mikronézanov	otcov
Mikronézanová	chyžná
Mikronézia	funkcia+singular	name=place
Mikula	žena+singular	name=place
Mikulov	dub+singular	name=place
Mikulova	žena+singular
Mikulák	chlap+ovia	name=surname
Mikulákov	otcov
Mikuláková	chyžná	name=surname
Mikulášek	chlap+drop+ovia	name=surname
Mikulášková	chyžná	name=surname
Mikulášov	dub+singular	name=place
Mikulášov	otcov
Mikulášová	chyžná	name=place
Mikulík	chlap+ovia	name=surname
Mikulíkov	otcov
Mikulíková	chyžná	name=surname
Mikušov	otcov
Mikušovce	nožnice+gen-ie	name=place
Mikušová	chyžná	name=surname
Mikúš	chlap+ovia	name=surname
Mikúšov	otcov
Mikúšová	chyžná	name=surname
Mikšová	chyžná	name=place
Mila	žena	name=first
Milada	žena	name=first
Miladin	matkin
Milan	chlap+ovia	name=first
Milanov	otcov
Milanová	chyžná
Mildred	lady	name=first
Milena	žena+gen-bare+singular	name=first
Milenin	matkin
Miler	chlap+ovia	name=surname
Milerová	chyžná	name=surname
Miles	chlap+ovia	name=first,surname
Milesová	chyžná	name=surname
Miley	chlap+ovia	name=surname
Miley	lady	name=first
Milhostov	dub+singular	name=place
Milhosť	dlaň+singular	name=place
Milica	ulica+singular	name=first
Milicin	matkin
Milinovice	nožnice	name=place
Milkin	matkin
Milkina	žena+singular
Mille	lady	name=first
Millerov	otcov
Millerová	chyžná	name=surname
Millie	lady	name=first
Mills	chlap+ovia	name=first,surname
Millsová	chyžná	name=surname
Milly	lady	name=first
Milochov	dub+singular	name=place
Milos	chlap+ovia	name=first
Miloslav	chlap+ovia	name=first
Miloslava	žena+singular	name=first
Miloslavin	matkin
Miloslavov	dub+singular	name=place
Miloslavov	otcov
Miloslavová	chyžná
Milota	hrdina	name=surname
Milota	žena+singular	name=first
Milotin	matkin
Milotov	otcov
Milotová	chyžná	name=surname
Milovaná	chyžná	name=place
Milovnice	nožnice
Miloš	chlap+ovia	name=first
Milošov	otcov
Milošová	chyžná	name=place
Milpoš	stroj+singular	name=place
Milton	chlap+ovia	name=first
Miluša	ulica+gen-í+singular
Miluška	žena
Milwaukee	menu	name=place
Milánčan	chlap+ia
Milánčanov	otcov
Milánčanová	chyžná
Miláček	chlap+drop+ovia	name=surname
Miláčková	chyžná	name=surname
Mimi	lady	name=first
Minervin	matkin
Minet	chlap
Minetov	otcov
Minetová	chyžná
Ministr	chlap+ovia	name=surname
Ministrová	chyžná	name=surname
Minka	žena
Minneapolis	dub+gen-u+singular	name=place
Minnesota	žena+singular
Minnie	lady	name=first
Minogue	kuli	name=surname
Minor	chlap+ovia	name=first
Minárikov	otcov
Mináriková	chyžná
Mináč	chlap+ovia	name=surname
Mináčov	otcov
Mináčová	chyžná	name=surname
Minčan	chlap+ia
Minčanov	otcov
Minčanová	chyžná
Mio	dedo	name=first
Mir	chlap+ovia	name=surname
Miracle	lady	name=first
Miranda	žena+singular	name=first
Miriama	žena+long	name=first
Miriamin	matkin
Mirka	žena	name=first
Mirkin	matkin
Mirkov	otcov
Mirkovce	nožnice+gen-ie	name=place
Mirková	chyžná
Miroslav	chlap+ovia	name=first
Miroslava	žena+singular	name=first
Miroslavin	matkin
Miroslavov	otcov
Miroslavová	chyžná
Mirov	otcov
Mirovo	mesto+singular
Mirová	chyžná
Miroľa	ulica+gen-í+singular	name=place
Miroš	stroj+singular
Mirošov	dub+singular	name=place
Missy	lady	name=first
Mistela	žena+singular
Mister	chlap+drop
Mistr	chlap+ovia	name=surname
Mistrov	otcov
Mistrová	chyžná	name=surname
Mistry	kuli	name=surname
Mistríkov	otcov
Mistríková	chyžná	name=surname
Misty	lady	name=first
Mitas	chlap+ovia	name=surname
Mitch	chlap+ovia	name=first
Mitchell	chlap+ovia	name=first,surname
Mitchellová	chyžná	name=surname
Mitice	nožnice	name=place
Mito	mesto+singular	name=place
Mizera	hrdina	name=surname
Mizerov	otcov
Mizerová	chyžná	name=surname
Mičakovce	nožnice+gen-ie	name=place
Mičiná	chyžná	name=place
Miňovce	nožnice+gen-ie	name=place
Miškech	dub+gen-u+singular	name=place
Miškov	otcov
Miškovec	stroj+drop+singular	name=place
Mišková	chyžná
Miškovčan	chlap+ia
Miškovčanov	otcov
Miškovčanová	chyžná
Mišov	otcov
Mišová	chyžná
Mišík	chlap+ovia	name=surname
Mišíkov	otcov
Mišíková	chyžná	name=surname
Mjanmarčan	chlap+ia
Mjanmarčanka	žena
Mjanmarčanov	otcov
Mjanmarčanová	chyžná
Mladonice	nožnice	name=place
Mlejnek	chlap+drop+ovia	name=surname
Mlejnková	chyžná	name=surname
Mliečany	Piešťany	name=place
Mliečno	mesto+singular	name=place
Mlynica	ulica+singular	name=place
Mlynka	žena
Mlynky	preteky	name=place
Mlynár	chlap+ovia	name=surname
Mlynárce	nožnice+gen-ie	name=place
Mlynárik	chlap+ovia	name=surname
Mlynárikov	otcov
Mlynáriková	chyžná	name=surname
Mlynárov	otcov
Mlynárovce	nožnice+gen-ie	name=place
Mlynárová	chyžná	name=surname
Mlynčeky	preteky	name=place
Mlyňany	Piešťany	name=place
Mládek	chlap+drop+ovia	name=surname
Mládková	chyžná	name=surname
Mládzovo	mesto+singular	name=place
Mláky	noviny	name=place
Mlýnek	chlap+drop+ovia	name=surname
Mlýnková	chyžná	name=surname
Mníchovo	mesto+singular
Mníchovčan	chlap+ia
Mníchovčanov	otcov
Mníchovčanová	chyžná
Mníšany	Piešťany	name=place
Mníšek	dub+drop+singular	name=place
Mochov	dub+gen-u+singular
Modena	žena+singular	name=first
Modlatín	dub+singular	name=place
Modran	chlap+ovia
Modranka	žena+singular	name=place
Modranov	otcov
Modranová	chyžná
Modrany	Piešťany	name=place
Modrianka	žena
Modrovka	žena+singular	name=place
Modrová	chyžná	name=place
Moe	kuli	name=first,surname
Mohamedov	otcov
Mohamedová	chyžná
Mohammad	chlap+ovia	name=first,surname
Mohammed	chlap+ovia	name=first,surname
Mohan	dub+gen-u+singular
Moháč	chlap
Moháčan	chlap+ia
Moháčanov	otcov
Moháčanová	chyžná
Moháčov	otcov
Moháčová	chyžná
Mojmír	chlap+ovia	name=first
Mojmírov	otcov
Mojmírová	chyžná
Mojtín	dub+singular	name=place
Mojzesovo	mesto+singular	name=place
Mojín	dub+singular	name=place
Mojš	stroj+singular	name=place
Mojžišov	otcov
Mojžišová	chyžná	name=surname
Mojžíš	chlap+ovia	name=surname
Mojžíšová	chyžná	name=surname
Mokrance	nožnice+gen-ie	name=place
Mokraď	dlaň+singular	name=place
Mokroluh	dub+gen-u+singular	name=place
Mokroš	chlap+ovia	name=surname
Mokrošov	otcov
Mokrošová	chyžná	name=surname
Moldava	žena+singular	name=place
Moldavcov	otcov
Moldavcová	chyžná
Moldavec	chlap+drop
Moldavka	žena
Moldavčan	chlap+ia
Moldavčanka	žena
Moldavčanov	otcov
Moldavčanová	chyžná
Moldávia	funkcia+singular
Molina	žena+singular
Molly	lady	name=first
Molnárov	otcov
Molnárová	chyžná	name=surname
Moloch	dub+gen-u+singular
Mona	žena+singular	name=first
Monaco	mesto+singular
Monačan	chlap+ia
Monačanov	otcov
Monačanová	chyžná
Moncton	dub+gen-u+singular	name=place
Mongolka	žena
Mongolov	otcov
Mongolová	chyžná
Monica	ulica+gen-í	name=first
Monika	žena	name=first
Monikin	matkin
Monin	matkin
Monique	lady	name=first
Monroe	kuli	name=first,surname
Monroeová	chyžná	name=surname
Monrovia	funkcia+singular	name=place
Montana	žena+singular	name=first
Montecarločan	chlap+ia
Montecarločanov	otcov
Montecarločanová	chyžná
Monterrey	menu	name=place
Montessori	kuli	name=surname
Montevidejčan	chlap+ia
Montevidejčanov	otcov
Montevidejčanová	chyžná
Montevideo	rádio+singular	name=place
Montgomeryová	chyžná	name=surname
Monti	kuli	name=surname
Montoya	hrdina	name=surname
Montpellier	dub+gen-u+loc-i+singular	name=place
Montrealčan	chlap+ia
Montrealčanov	otcov
Montrealčanová	chyžná
Montserrat	dub+gen-u+singular	name=place
Monty	kuli	name=first
Monza	žena+singular	name=place
Moody	kuli	name=first,surname
Moodyová	chyžná	name=surname
Moon	chlap+ovia	name=surname
Moonová	chyžná	name=surname
Moore	kuli	name=surname
Mooreová	chyžná	name=surname
Morales	chlap+ovia	name=surname
Moralesová	chyžná	name=surname
Moran	chlap+ovia	name=surname
Morana	žena+singular
Moranová	chyžná	name=surname
Moravanov	otcov
Moravanová	chyžná
Moravcov	otcov
Moravcová	chyžná	name=surname
Moravec	chlap+drop+ovia	name=surname
Moravecová	chyžná	name=surname
Moravákov	otcov
Moraváková	chyžná
Moravčíkov	otcov
Moravčíková	chyžná	name=surname
Mordak	chlap
Mordakov	otcov
Mordaková	chyžná
Moreau	atašé	name=surname
Morena	žena+gen-bare+singular
Moreno	dedo	name=first,surname
Morenová	chyžná	name=surname
Moretti	kuli	name=surname
Morganov	otcov
Morganová	chyžná	name=surname
Moric	chlap+ovia	name=surname
Moricov	otcov
Moricová	chyžná	name=surname
Morin	dub+loc-i+singular
Moritz	chlap+ovia	name=first,surname
Moro	dedo	name=surname
Moro	mesto+singular	name=place
Morovno	mesto+singular	name=place
Morová	chyžná	name=surname
Morricone	kuli	name=surname
Morris	chlap+ovia	name=first,surname
Morrison	chlap+ovia	name=surname
Morrisonová	chyžná	name=surname
Morrisová	chyžná	name=surname
Morrissey	chlap+ovia	name=surname
Morrow	chlap+ovia	name=surname
Morrowová	chyžná	name=surname
Morse	kuli	name=surname
Morseovo	mesto+singular
Morsov	otcov
Mortimer	chlap+ovia	name=first
Morton	chlap+ovia	name=first,surname
Mortonová	chyžná	name=surname
Morávek	chlap+drop+ovia	name=surname
Morávková	chyžná	name=surname
Moscow	dub+gen-u+singular	name=place
Mosela	žena+singular
Moser	chlap+ovia	name=surname
Moserová	chyžná	name=surname
Moses	chlap+ovia	name=first,surname
Moskovčan	chlap+ia
Moskovčanov	otcov
Moskovčanová	chyžná
Moss	chlap+ovia	name=surname
Mossová	chyžná	name=surname
Most	dub+gen-u+singular	name=place
Mostar	dub+gen-u+singular
Mostecká	chyžná	name=surname
Mostecký	hlavný	name=surname
Mostište	srdce+singular	name=place
Mostová	chyžná	name=place
Mosul	dub+gen-u+singular	name=place
Motešice	nožnice	name=place
Motl	chlap+ovia	name=surname
Motlová	chyžná	name=surname
Motyka	hrdina	name=surname
Motykov	otcov
Motyková	chyžná	name=surname
Motyčka	hrdina	name=surname
Motyčkov	otcov
Motyčková	chyžná	name=surname
Motyčky	noviny	name=place
Motýl	chlap+ovia	name=surname
Motýlová	chyžná	name=surname
Moucha	hrdina	name=surname
Mouchová	chyžná	name=surname
Moudrá	chyžná	name=surname
Moudrý	hlavný	name=surname
Mouka	hrdina	name=surname
Moulin	chlap+ovia	name=surname
Mountain	chlap+ovia	name=surname
Moučka	hrdina	name=surname
Moučková	chyžná	name=surname
Mozambičanov	otcov
Mozambičanová	chyžná
Mozartov	otcov
Mozartová	chyžná	name=surname
Moča	ulica+gen-í+singular	name=place
Močarany	Piešťany	name=place
Močarmany	Piešťany	name=place
Močenok	dub+drop+singular	name=place
Močiar	dub+loc-i+singular	name=place
Močiare	okuliare	name=place
Močidlá	chyžná	name=place
Močidľany	Piešťany	name=place
Moľva	žena+singular	name=place
Moškovec	stroj+drop+singular	name=place
Mošovce	nožnice+gen-ie	name=place
Moštenec	stroj+drop+singular	name=place
Moštenica	ulica+singular	name=place
Mošurov	dub+singular	name=place
Mraz	chlap+ovia	name=surname
Mrazek	chlap+drop+ovia	name=surname
Mrazeková	chyžná	name=surname
Mrazko	dedo	name=surname
Mrazkov	otcov
Mrazková	chyžná	name=surname
Mrazov	otcov
Mrazová	chyžná	name=surname
Mrkvičková	chyžná
Mrtvá	chyžná	name=surname
Mrtvý	hlavný	name=surname
Mrzáčka	žena+singular	name=place
Mráz	chlap+ovia	name=surname
Mrázek	chlap+drop+ovia	name=surname
Mrázik	chlap+ovia	name=surname
Mrázikov	otcov
Mráziková	chyžná	name=surname
Mrázka	hrdina	name=surname
Mrázko	dedo	name=surname
Mrázkov	otcov
Mrázková	chyžná	name=surname
Mrázov	otcov
Mrázovce	nožnice+gen-ie	name=place
Mrázová	chyžná	name=surname
Mráček	chlap+drop+ovia	name=surname
Mráčková	chyžná	name=surname
Mucha	hrdina	name=surname
Muchov	otcov
Muchová	chyžná	name=surname
Mudra	žena+singular
Mudrovce	nožnice+gen-ie	name=place
Mudroňovo	mesto+singular	name=place
Mueller	chlap+ovia	name=surname
Muellerová	chyžná	name=surname
Muhammad	chlap+ovia	name=first
Mukačevo	mesto+singular	name=place
Mulder	chlap+ovia	name=surname
Muller	chlap+ovia	name=surname
Mullerová	chyžná	name=surname
Multipla	žena+singular
Murgaš	chlap+ovia	name=surname
Murgašov	otcov
Murgašová	chyžná	name=surname
Murin	chlap	name=surname
Murinov	otcov
Murinová	chyžná	name=surname
Murko	mesto+singular
Murray	chlap+ovia	name=first,surname
Murrayová	chyžná	name=surname
Muránčan	chlap+ia
Muránčanka	žena
Muránčanov	otcov
Muránčanová	chyžná
Murín	chlap+ovia	name=surname
Murínov	otcov
Murínová	chyžná	name=surname
Musil	chlap+ovia	name=surname
Musilová	chyžná	name=surname
Mustafa	hrdina	name=first,surname
Mutina	žena+singular
Mučín	dub+singular	name=place
Muľa	ulica+gen-í+singular	name=place
Muľka	žena+singular	name=place
Mužla	žena+singular	name=place
Mydlo	dedo	name=surname
Mydlov	otcov
Mydlová	chyžná	name=surname
Myers	chlap+ovia	name=surname
Myersová	chyžná	name=surname
Myjava	žena+singular	name=place
Mykola	hrdina	name=first
Mykolov	otcov
Myslava	žena+singular	name=place
Myslenice	nožnice	name=place
Myslina	žena+singular	name=place
Myslivcová	chyžná	name=surname
Myslivec	chlap+drop+ovia	name=surname
Myšák	chlap+ovia	name=surname
Myšľa	ulica+gen-í+singular	name=place
Mác	chlap+ovia	name=surname
Mácka	hrdina	name=surname
Máckov	otcov
Mácková	chyžná	name=surname
Mácov	otcov
Mácová	chyžná	name=surname
Mádl	chlap+ovia	name=surname
Mádlová	chyžná	name=surname
Málaš	stroj+singular	name=place
Málek	chlap+drop+ovia	name=surname
Málinec	stroj+drop+singular	name=place
Málino	mesto+singular
Málka	žena
Málkov	otcov
Málková	chyžná	name=surname
Mára	hrdina	name=surname
Máriin	matkin
Mário	dedo	name=first
Máriov	otcov
Máriová	chyžná
Márová	chyžná	name=surname
Márquez	chlap+ovia	name=surname
Máslo	dedo	name=surname
Máslová	chyžná	name=surname
Máček	chlap+drop+ovia	name=surname
Máčeková	chyžná	name=surname
Máčik	chlap+ovia	name=surname
Máčikov	otcov
Máčiková	chyžná	name=surname
Máčkov	otcov
Máčková	chyžná	name=surname
Máša	ulica+gen-í+singular
Mérida	žena+singular	name=place
Mészáros	chlap+ovia	name=surname
Mészárosov	otcov
Mészárosová	chyžná	name=surname
México	mesto+singular	name=place
Míchal	chlap+ovia	name=surname
Míchalová	chyžná	name=surname
Míka	hrdina	name=surname
Míková	chyžná	name=surname
Míč	chlap+ovia	name=surname
Míček	chlap+drop+ovia	name=surname
Míčková	chyžná	name=surname
Míčov	otcov
Míčová	chyžná	name=surname
Míša	hrdina	name=surname
Míšov	otcov
Móric	chlap+ovia	name=first,surname
Móricov	otcov
Móricová	chyžná	name=surname
Môlča	ulica+gen-í+singular	name=place
Môťová	chyžná	name=place
Mútne	Partizánske	name=place
Müllerov	otcov
Müllerová	chyžná	name=surname
Mýtina	žena+singular
Mýtna	známa	name=place
Mýto	mesto+singular	name=place
MČ	abbreviation
MĽR	abbreviation
NIEV	abbreviation
NK	abbreviation
NKÚ	abbreviation
NLG	abbreviation
NN	abbreviation
NOK	abbreviation
NOPA	abbreviation
NP	abbreviation
NQY	abbreviation
NRSR	abbreviation
NRT	abbreviation
NRX	abbreviation
NS	abbreviation
NSR	abbreviation
NT	abbreviation
NTW	abbreviation
NTX	abbreviation
NU	abbreviation
NV	abbreviation
NVY	abbreviation
NW	abbreviation
NWX	abbreviation
NX	abbreviation
NXY	abbreviation
NY	abbreviation
NYME	abbreviation
Nacházel	chlap+ovia	name=surname
Nacina	žena+singular	name=place
Nada	žena	name=first
Nadabula	žena+singular	name=place
Nadežda	žena+gen-bare+singular	name=first
Nadeždin	matkin
Nadia	funkcia	name=first
Nadin	matkin
Nadine	lady	name=first
Nadlak	dub+gen-u+singular
Nadlačan	chlap+ia
Nadlačanov	otcov
Nadlačanová	chyžná
Nadlice	nožnice	name=place
Nagano	mesto+singular	name=place
Nagasačan	chlap+ia
Nagasačanov	otcov
Nagasačanová	chyžná
Nagyová	chyžná	name=surname
Naháč	stroj+singular	name=place
Nairobčan	chlap+ia
Nairobčanov	otcov
Nairobčanová	chyžná
Najbrt	chlap+ovia	name=surname
Najbrtová	chyžná	name=surname
Najdravejšia	funkcia+singular
Najvyužiteľnejšia	funkcia+singular
Nakládal	chlap+ovia	name=surname
Nakládalová	chyžná	name=surname
Namur	dub+gen-u+singular
Namíbijčan	chlap+ia
Namíbijčanka	žena
Namíbijčanov	otcov
Namíbijčanová	chyžná
Nandraž	stroj+singular	name=place
Nantesan	chlap+ovia
Nantesanka	žena
Nantesanov	otcov
Nantesanová	chyžná
Naomi	lady	name=first
Napa	žena+singular
Napoleon	chlap+ovia	name=first
Napoleonov	otcov
Napoleonová	chyžná
Narva	žena+singular
Nash	chlap+ovia	name=first,surname
Nashová	chyžná	name=surname
Nashville	menu	name=place
Nassau	menu	name=place
Nastoupil	chlap+ovia	name=surname
Nastoupilová	chyžná	name=surname
Nat	chlap+ovia	name=first
Natal	dub+gen-u+singular	name=place
Natalia	funkcia	name=first
Natalie	lady	name=first
Natasha	žena	name=first
Nataša	ulica+singular	name=first
Natašin	matkin
Nathan	chlap+ovia	name=first
Nathaniel	chlap+ovia	name=first
Nathanov	otcov
Natov	otcov
Natáliin	matkin
Natálka	žena
Nauručanov	otcov
Nauručanová	chyžná
Navara	hrdina	name=surname
Navarov	otcov
Navarová	chyžná	name=surname
Navarro	dedo	name=surname
Navarrová	chyžná	name=surname
Navarrsko	mesto+singular
Navarrčan	chlap+ia
Navarrčanov	otcov
Navarrčanová	chyžná
Navrátilová	chyžná	name=surname
Naďa	ulica+gen-í+singular	name=first
Naštice	nožnice	name=place
Nea	hrdina	name=surname
Nea	idea	name=first
Neal	chlap+ovia	name=first,surname
Nealová	chyžná	name=surname
Neapolčan	chlap+ia
Neapolčanov	otcov
Neapolčanová	chyžná
Nebojsa	žena+singular	name=place
Nebraska	žena+singular
Nechutná	chyžná	name=surname
Nechutný	hlavný	name=surname
Necpaly	Vajnory	name=place
Nedanovce	nožnice+gen-ie	name=place
Nedašovce	nožnice+gen-ie	name=place
Nedbal	chlap+ovia	name=surname
Nedbalová	chyžná	name=surname
Neded	dub+gen-u+singular	name=place
Nededza	ulica+gen-í+singular	name=place
Nedelište	srdce+singular	name=place
Nedorost	chlap+ovia	name=surname
Nedožery	Vajnory	name=place
Nee	kuli	name=surname
Neill	chlap+ovia	name=surname
Neilov	otcov
Neilová	chyžná
Nein	matkin
Nejedlá	chyžná	name=surname
Nejedlý	hlavný	name=surname
Nek	chlap+ovia	name=surname
Nekov	otcov
Nekyje	nožnice+gen-í	name=place
Nela	žena+singular	name=first
Nelin	matkin
Nell	lady	name=first
Nelly	lady	name=first
Nelsonov	otcov
Nelsonová	chyžná	name=surname
Nemce	nožnice+gen-ie	name=place
Nemcov	otcov
Nemcovce	nožnice+gen-ie	name=place
Nemcová	chyžná	name=surname
Nemecká	chyžná	name=place
Nemečky	noviny	name=place
Nemešany	Piešťany	name=place
Nemčice	nožnice	name=place
Nemčiňany	Piešťany	name=place
Nemšová	chyžná	name=place
Nenince	nožnice+gen-ie	name=place
Nenutil	chlap+ovia	name=surname
Neo	dedo	name=first
Nepelov	otcov
Nepelová	chyžná
Nepomucká	chyžná	name=surname
Neporadza	ulica+gen-í+singular	name=place
Nepovím	chlap+ovia	name=surname
Neptún	chlap+ovia
Neptúnov	otcov
Neptúnová	chyžná
Nepustil	chlap+ovia	name=surname
Nepálcov	otcov
Nepálcová	chyžná
Nepálec	chlap+drop
Nepálka	žena
Nepálčan	chlap+ia
Nepálčanka	žena
Nepálčanov	otcov
Nepálčanová	chyžná
Nerad	chlap+ovia	name=surname
Neradová	chyžná	name=surname
Neresnica	ulica+singular	name=place
Nerudov	otcov
Nerudová	chyžná
Nerušil	chlap+ovia	name=surname
Nerušilová	chyžná	name=surname
Nesluša	ulica+gen-í+singular	name=place
Nesvadba	hrdina	name=surname
Nesvadbová	chyžná	name=surname
Nesvady	noviny	name=place
Netolická	chyžná	name=surname
Netolický	hlavný	name=surname
Netrval	chlap+ovia	name=surname
Netušil	chlap+ovia	name=surname
Netušilová	chyžná	name=surname
Netík	chlap+ovia	name=surname
Neubauer	chlap+ovia	name=surname
Neubauerová	chyžná	name=surname
Neumann	chlap+ovia	name=surname
Neumannová	chyžná	name=surname
Neužil	chlap+ovia	name=surname
Neužilová	chyžná	name=surname
Neva	žena+singular	name=first
Neverice	nožnice	name=place
Nevidzany	Piešťany	name=place
Neville	kuli	name=surname
Nevin	matkin
Nevis	dub+gen-u+singular
Nevoľné	cestovné	name=place
Nevím	chlap+ovia	name=surname
Nevšímal	chlap+ovia	name=surname
Nevšímalová	chyžná	name=surname
Newcastle	menu	name=place
Newman	chlap+ovia	name=first,surname
Newmanová	chyžná	name=surname
Newport	dub+gen-u+singular	name=place
Newtonov	otcov
Newtonová	chyžná	name=surname
Newyorčanov	otcov
Newyorčanová	chyžná
Nezval	chlap+ovia	name=surname
Nezvalová	chyžná	name=surname
Nečasová	chyžná	name=surname
Nečekal	chlap+ovia	name=surname
Nešporová	chyžná
Nežádal	chlap+ovia	name=surname
Ngo	dedo	name=surname
Nguyen	chlap+ovia	name=surname
Nguyenová	chyžná	name=surname
Nia	funkcia	name=first
Niagara	žena+singular
Niamey	menu	name=place
Nicholasov	otcov
Nicholasová	chyžná
Nichols	chlap+ovia	name=surname
Nicholson	chlap+ovia	name=surname
Nicholsonová	chyžná	name=surname
Nicholsová	chyžná	name=surname
Nicki	lady	name=first
Nickov	otcov
Nicková	chyžná
Nicky	kuli	name=first
Nico	dedo	name=first
Nicola	žena	name=first
Nicolai	kuli	name=first
Nicolas	chlap+ovia	name=first,surname
Nicolin	matkin
Nicov	otcov
Nielsen	chlap+ovia	name=surname
Nielsenová	chyžná	name=surname
Niereše	nožnice	name=place
Nigelov	otcov
Nigelová	chyžná
Nigerčanov	otcov
Nigerčanová	chyžná
Nigérijcov	otcov
Nigérijcová	chyžná
Nigérijec	chlap+drop
Nigérijka	žena
Nigérijčanka	žena
Nigérijčanov	otcov
Nigérijčanová	chyžná
Niin	matkin
Nikaragujcov	otcov
Nikaragujcová	chyžná
Nikaragujec	chlap+drop
Nikaragujčan	chlap+ia
Nikaragujčanka	žena
Nikaragujčanov	otcov
Nikaragujčanová	chyžná
Niki	lady	name=first
Nikitov	otcov
Nikitová	chyžná
Nikki	lady	name=first
Nikl	chlap+ovia	name=surname
Niklasov	otcov
Niklasová	chyžná
Niklová	chyžná	name=surname
Niko	dedo	name=first
Nikol	lady	name=first
Nikolajov	otcov
Nikolajová	chyžná
Nikolas	chlap+ovia	name=first
Nikolasov	otcov
Nikolin	matkin
Nikolov	dub+gen-u+singular
Niké	menu	name=other
Nikózijčan	chlap+ia
Nikózijčanov	otcov
Nikózijčanová	chyžná
Nile	kuli	name=first
Nils	chlap+ovia	name=first
Nilsson	chlap+ovia	name=surname
Nilssonová	chyžná	name=surname
Nimnica	ulica+singular	name=place
Nina	žena+singular	name=first
Ninin	matkin
Nino	dedo	name=first
Nipigon	dub+gen-u+singular	name=place
Nisa	žena+singular	name=first
Nissan	dub+gen-u+singular
Nitran	chlap+ovia
Nitranov	otcov
Nitranová	chyžná
Nitrica	ulica+singular	name=place
Nitrová	chyžná	name=surname
Niue	menu	name=place
Nix	chlap+ovia	name=surname
Nixbrod	dub+gen-u+singular	name=place
Nixonov	otcov
Nixonová	chyžná
Nižnanská	chyžná	name=surname
Nižnanský	hlavný	name=surname
Nižnianska	žena+singular
Nižná	chyžná	name=place
Nižnánska	známa	name=surname
Nižnánskeová	chyžná	name=surname
Nižnánsky	známy	name=surname
Nižnánská	chyžná	name=surname
Nižovec	stroj+drop+singular
Nižňanská	chyžná	name=surname
Nižňanský	hlavný	name=surname
Noah	chlap+ovia	name=first
Nobelov	otcov
Nobelová	chyžná
Nobilis	chlap+ovia	name=surname
Noble	kuli	name=first,surname
Nobleová	chyžná	name=surname
Noel	chlap+ovia	name=first
Noemi	lady	name=first
Nokia	funkcia+singular
Nolan	chlap+ovia	name=first,surname
Nolanová	chyžná	name=surname
Nolčovo	mesto+singular	name=place
Nome	menu	name=place
Nona	žena	name=first
Noor	lady	name=first
Nora	žena+singular	name=first
Norah	lady	name=first
Norbert	chlap+ovia	name=first
Norbertov	otcov
Norbertová	chyžná
Nord	chlap+ovia	name=surname
Norek	chlap+drop+ovia	name=surname
Norfolk	dub+gen-u+singular	name=place
Norimberčan	chlap+ia
Norimberčanov	otcov
Norimberčanová	chyžná
Norin	matkin
Norková	chyžná	name=surname
Norman	chlap	name=first,surname
Normanov	otcov
Normanová	chyžná	name=surname
Noronha	žena+singular	name=place
Norovce	nožnice+gen-ie	name=place
Norris	chlap+ovia	name=first,surname
Norrisová	chyžná	name=surname
North	chlap+ovia	name=first,surname
Norton	chlap+ovia	name=first,surname
Nosek	chlap+drop+ovia	name=surname
Nosice	nožnice	name=place
Noska	hrdina	name=surname
Nosková	chyžná	name=surname
Nota	hrdina	name=surname
Notov	otcov
Notová	chyžná	name=surname
Nottingham	dub+gen-u+singular	name=place
Nouakchott	dub+gen-u+singular	name=place
Nouméa	žena+singular	name=place
Nouza	hrdina	name=surname
Nouzov	otcov
Nouzová	chyžná	name=surname
Novak	chlap+ovia	name=surname
Novaková	chyžná	name=surname
Novia	funkcia+singular
Novohradská	chyžná	name=surname
Novohradský	hlavný	name=surname
Novokuzneck	dub+gen-u+singular	name=place
Novomeská	chyžná	name=surname
Novosad	dub+gen-u+singular	name=place
Novosadčan	chlap+ia
Novosadčanov	otcov
Novosadčanová	chyžná
Novosibirsk	dub+gen-u+singular	name=place
Novota	hrdina	name=surname
Novotov	otcov
Novotová	chyžná	name=surname
Novozélanďanov	otcov
Novozélanďanová	chyžná
Novoť	dlaň+singular	name=place
Novákov	otcov
Nováky	Vajnory	name=place
Nováčany	Piešťany	name=place
Nováček	chlap+drop+ovia	name=surname
Nováčková	chyžná	name=surname
Nozdrovice	nožnice	name=place
Nuuk	dub+gen-u+singular	name=place
NÚP	abbreviation
Náchod	dub+gen-u+singular
Nádvorník	chlap	name=surname
Nádvorníkov	otcov
Nádvorníkovo	mesto+singular
Nádvorníková	chyžná	name=surname
Nájemník	chlap+ovia	name=surname
Nákladka	žena
Nálepka	hrdina	name=surname
Nálepkov	otcov
Nálepkovo	mesto+singular	name=place
Nálepková	chyžná	name=surname
Námerová	chyžná
Nána	žena+singular	name=place
Náprstek	chlap+drop+ovia	name=surname
Návojovce	nožnice+gen-ie	name=place
Némethov	otcov
Némethová	chyžná	name=surname
Nórov	otcov
Nórová	chyžná
Nôta	hrdina	name=surname
Nôtov	otcov
Nôtová	chyžná	name=surname
Nýrovce	nožnice+gen-ie	name=place
Nývltová	chyžná	name=surname
Němcov	otcov
OA	abbreviation
OB	abbreviation
OBROVA	abbreviation
OCR	abbreviation
ODA	abbreviation
ODBC	abbreviation
OFZ	abbreviation
OIRT	abbreviation
OK	abbreviation
OKI	abbreviation
OKS	abbreviation
OLPC	abbreviation
ONV	abbreviation
OO	abbreviation
OOP	abbreviation
OP	abbreviation
OPA	abbreviation
OPBH	abbreviation
OPEC	abbreviation
ORF	abbreviation
OSIN	abbreviation
OSMO	abbreviation
OSP	abbreviation
OTE	abbreviation
OTF	abbreviation
OTK	abbreviation
OTKA	abbreviation
OZ	abbreviation
Oak	chlap+ovia	name=surname
Oakland	dub+gen-u+singular	name=place
Oakley	chlap+ovia	name=first
Obamov	otcov
Obamová	chyžná
Obdokovce	nožnice+gen-ie	name=place
Obeckov	dub+singular	name=place
Obešlo	dedo	name=surname
Obid	dub+gen-u+singular	name=place
Obišovce	nožnice+gen-ie	name=place
Oblazov	dub+singular	name=place
Oborín	dub+singular	name=place
Obručná	chyžná	name=place
Obručné	cestovné	name=place
Obsolovce	nožnice+gen-ie	name=place
Obyce	nožnice	name=place
Obšut	chlap+ovia	name=surname
Obšutov	otcov
Obšutová	chyžná	name=surname
Ochodnica	ulica+singular	name=place
Ochtiná	chyžná	name=place
Octa	žena	name=first
Octavie	lady	name=first
Octaviin	matkin
Octavio	dedo	name=first
Ocásek	chlap+drop+ovia	name=surname
Oda	hrdina	name=surname
Oda	žena	name=first
Odehnal	chlap+ovia	name=surname
Odehnalová	chyžná	name=surname
Odesan	chlap+ovia
Odesanov	otcov
Odesanová	chyžná
Odeta	žena+singular
Odevák	chlap
Odevákov	otcov
Odeváková	chyžná
Odin	matkin
Odinov	otcov
Odinová	chyžná
Odorín	dub+singular	name=place
Odra	žena
Odysea	idea+singular
Odyseov	otcov
Odyseovo	mesto+singular
Odyseová	chyžná
Odyseus	chlap+classical+ovia
Odyseusov	otcov
Odysseov	otcov
Odysseová	chyžná
Ofélia	funkcia+singular
Ohaj	stroj+singular	name=place
Ohrady	noviny	name=place
Ohradzany	Piešťany	name=place
Oidipov	otcov
Oidipová	chyžná
Oidipus	chlap+classical+ovia+ami
Oidipusov	otcov
Ojinaga	žena+singular	name=place
Okey	chlap+ovia	name=first
Okinawa	žena+singular	name=place
Oklahoma	žena+singular
Okoličná	chyžná	name=place
Okoličné	cestovné	name=place
Okoč	stroj+singular	name=place
Okrouhlá	chyžná	name=surname
Okružliaka	žena
Okružná	chyžná	name=place
Okrúhle	nožnice	name=place
Oktaviánov	otcov
Oktaviánová	chyžná
Okánikovo	mesto+singular	name=place
Okénka	hrdina	name=surname
Olafov	otcov
Olafová	chyžná
Olcnava	žena+singular	name=place
Oldrich	chlap+ovia	name=first
Oldrichov	otcov
Oldrichová	chyžná
Oldřichov	otcov
Oldřichová	chyžná
Oleg	chlap+ovia
Olegov	otcov
Olegová	chyžná
Oleh	chlap+ovia	name=first
Olehov	otcov
Olejka	žena
Olejník	chlap+ovia	name=surname
Olejníkov	dub+singular	name=place
Olejníkov	otcov
Olejníková	chyžná	name=surname
Olena	žena	name=first
Olenin	matkin
Olešnica	ulica+singular
Olešná	chyžná	name=place
Olga	žena	name=first
Olgor	chlap
Olgorov	otcov
Olgorová	chyžná
Olichov	dub+singular	name=place
Olin	dub+loc-i+singular
Olinka	žena
Oliver	chlap+ovia	name=first
Oliverov	otcov
Oliverová	chyžná
Olivie	lady	name=first
Olivier	chlap+ovia	name=first,surname
Oliviin	matkin
Olli	kuli	name=first
Ollie	lady	name=first
Olomouc	stroj+singular	name=place
Olomoučan	chlap+ia
Olomoučanov	otcov
Olomoučanová	chyžná
Olováry	Vajnory	name=place
Olsen	chlap+ovia	name=surname
Olsenová	chyžná	name=surname
Olson	chlap+ovia	name=surname
Olsonová	chyžná	name=surname
Olsztyn	dub+gen-u+singular
Olymp	dub+gen-u+mi+singular
Olympia	funkcia+singular	name=first
Olympiin	matkin
Oláh	chlap+ovia	name=surname
Oláhov	otcov
Oláhová	chyžná	name=surname
Olíviin	matkin
Olča	ulica+gen-í+singular	name=place
Olša	ulica+gen-í+singular
Olšan	chlap+ovia	name=surname
Olšava	žena+singular	name=place
Olšina	žena+singular	name=place
Olšovany	Piešťany	name=place
Oma	žena	name=first
Omaha	žena+singular	name=place
Oman	dub+gen-u+singular
Omastiná	chyžná	name=place
Omsk	dub+gen-u+singular	name=place
Ománčanov	otcov
Ománčanová	chyžná
Omšenie	vysvedčenie+singular	name=place
Ondava	žena+singular
Ondavka	žena+singular	name=place
Onderka	hrdina	name=surname
Onderková	chyžná	name=surname
Ondra	hrdina	name=surname
Ondrašovce	nožnice+gen-ie	name=place
Ondrašová	chyžná	name=place
Ondrašík	chlap+ovia	name=surname
Ondrašíkov	otcov
Ondrašíková	chyžná	name=surname
Ondrej	chlap+ovia	name=first
Ondrej-2	stroj+singular	name=place
Ondrejka	hrdina	name=surname
Ondrejko	dedo	name=surname
Ondrejkov	otcov
Ondrejkovič	chlap+ovia	name=surname
Ondrejkovičov	otcov
Ondrejkovičová	chyžná	name=surname
Ondrejková	chyžná	name=surname
Ondrejov	otcov
Ondrejovce	nožnice+gen-ie	name=place
Ondrejová	chyžná
Ondriš	chlap
Ondrišov	otcov
Ondrišová	chyžná
Ondro	dedo	name=first
Ondrochov	dub+singular	name=place
Ondrov	otcov
Ondrová	chyžná	name=surname
Ondrus	chlap+ovia	name=surname
Ondrusek	chlap+drop+ovia	name=surname
Ondruseková	chyžná	name=surname
Ondruskov	otcov
Ondrusková	chyžná	name=surname
Ondrusov	otcov
Ondrusová	chyžná	name=surname
Ondrušek	chlap+drop+ovia	name=surname
Ondrušeková	chyžná	name=surname
Ondruška	hrdina	name=surname
Ondruško	dedo	name=surname
Ondruškov	otcov
Ondrušková	chyžná	name=surname
Ondrušov	otcov
Ondrušová	chyžná	name=surname
Ondráček	chlap+drop+ovia	name=surname
Ondráčková	chyžná	name=surname
Ondráš	chlap	name=surname
Ondrášek	chlap+drop+ovia	name=surname
Ondrášeková	chyžná	name=surname
Ondrášik	chlap+ovia	name=surname
Ondrášikov	otcov
Ondrášiková	chyžná	name=surname
Ondráškov	otcov
Ondrášková	chyžná	name=surname
Ondrášov	otcov
Ondrášova	žena+singular
Ondrášová	chyžná	name=surname
Ondrúšek	chlap+drop+ovia	name=surname
Ondrúšeková	chyžná	name=surname
Ondrúškov	otcov
Ondrúšková	chyžná	name=surname
Ondřejov	otcov
Ondřejová	chyžná
Onča	ulica+gen-í+singular	name=place
Opatovce	nožnice+gen-ie	name=place
Opatová	chyžná	name=place
OpenOffice	nožnice
Opiná	chyžná	name=place
Oplatek	chlap+drop+ovia	name=surname
Opluštil	chlap+ovia	name=surname
Opluštilov	otcov
Opluštilová	chyžná	name=surname
Oplympia	funkcia+singular
Opoj	stroj+singular	name=place
Oponice	nožnice	name=place
Opátka	žena+singular	name=place
Ora	žena	name=first
Orange	menu	name=other
Orava	žena+singular
Oravce	nožnice+gen-ie	name=place
Oravcov	otcov
Oravcová	chyžná	name=surname
Oravec	chlap+drop	name=surname
Oravka	žena
Oravkin	chlap
Oravkinov	otcov
Oravkinová	chyžná
Orbis	dub+gen-u+singular
Orbánov	otcov
Orbánová	chyžná	name=surname
Ordzovany	Piešťany	name=place
Orechová	chyžná	name=place
Orechové	cestovné	name=place
Oregon	dub+gen-u+singular
Orel	chlap+ovia	name=surname
Oren	chlap+ovia	name=first
Oreské	cestovné	name=place
Orešany	Piešťany	name=place
Orient	dub+gen-u+ami+singular
Orin	matkin
Orion	chlap+ovia	name=first
Orión	dub+gen-u+singular
Orkucany	Piešťany	name=place
Orlov	dub+singular	name=place
Orlov	otcov
Orlova	žena+singular
Orlová	chyžná	name=surname
Orlové	cestovné	name=place
Orlík	chlap+ovia	name=surname
Orlíkov	otcov
Orlíková	chyžná	name=surname
Ornella	žena	name=first
Orol	chlap+drop+ovia	name=surname
Orosz	chlap+ovia	name=surname
Oroszov	otcov
Oroszová	chyžná	name=surname
Orovnica	ulica+singular	name=place
Orsini	kuli	name=surname
Orson	chlap+ovia	name=first
Országhov	otcov
Országhová	chyžná	name=surname
Ort	chlap+ovia	name=surname
Ortega	hrdina	name=surname
Ortegová	chyžná	name=surname
Ortiz	chlap+ovia	name=surname
Ortizová	chyžná	name=surname
Ortov	dub+singular	name=place
Ortová	chyžná	name=surname
Ortuťová	chyžná	name=place
Ortáše	okuliare	name=place
Orvište	srdce+singular	name=place
Orávka	žena+singular	name=place
Osadné	cestovné	name=place
Osady	noviny	name=place
Osaka	žena
Osborna	známa	name=surname
Osborne	kuli	name=first,surname
Osborneová	chyžná	name=surname
Oscarov	otcov
Oscarová	chyžná
Osikov	dub+singular	name=place
Oskar	chlap+ovia	name=first
Oskarov	otcov
Oskarová	chyžná
Oskár	chlap+ovia	name=first
Oskárov	otcov
Oskárová	chyžná
Oslany	Piešťany	name=place
Osločan	chlap+ia
Osločanov	otcov
Osločanová	chyžná
Osman	chlap
Osmanov	otcov
Osmanová	chyžná
Osrblie	vysvedčenie+singular	name=place
Ostavia	funkcia+singular
Ostrany	Piešťany	name=place
Ostratice	nožnice	name=place
Ostriežová	chyžná
Ostrihomčan	chlap+ia
Ostrihomčanov	otcov
Ostrihomčanová	chyžná
Ostrolúcka	žena
Ostrov	dub+singular	name=place
Ostrovany	Piešťany	name=place
Ostur	chlap
Osturov	otcov
Osturová	chyžná
Osturňa	ulica+gen-í+singular	name=place
Osuské	cestovné	name=place
Osušie	vysvedčenie+singular	name=place
Osvald	chlap+ovia	name=first,surname
Osvaldová	chyžná	name=surname
Osvienčim	dub+gen-u+singular
Osvienčimčan	chlap+ia
Osvienčimčanov	otcov
Osvienčimčanová	chyžná
Oswald	chlap+ovia	name=first,surname
Oswaldová	chyžná	name=surname
Osádka	žena+singular	name=place
Otakarov	otcov
Otakarová	chyžná
Otis	chlap+ovia	name=first
Otisk	chlap+ovia	name=surname
Oto	dedo	name=first
Otov	otcov
Otová	chyžná
Otrhánky	noviny	name=place
Otrokovce	nožnice+gen-ie	name=place
Otročok	dub+drop+singular	name=place
Ott	chlap+ovia	name=first,surname
Otta	hrdina	name=surname
Ottov	otcov
Ottová	chyžná	name=surname
Otília	funkcia+singular	name=first
Otíliin	matkin
Otčenáš	chlap+ovia	name=surname
Otčenášik	dub+singular
Otčenášov	otcov
Otčenášová	chyžná	name=surname
Ouagadougou	menu	name=place
Oulu	menu	name=place
Ouška	hrdina	name=surname
Ova	žena	name=first
Ove	kuli	name=first
Ovesná	chyžná	name=surname
Oviedo	mesto+singular
Ovsišťa	ulica+gen-í+singular
Ovčiarsko	mesto+singular	name=place
Ovčie	vysvedčenie+singular	name=place
Ovčáček	chlap+drop+ovia	name=surname
Owenov	otcov
Owenová	chyžná
Owens	chlap+ovia	name=first,surname
Owensová	chyžná	name=surname
Oxana	žena	name=first
Oxanin	matkin
Ozdín	dub+singular	name=place
Ozorovce	nožnice+gen-ie	name=place
OÚ	abbreviation
OÚNZ	abbreviation
OÚP	abbreviation
Očenáš	chlap+ovia	name=surname
Očenášov	otcov
Očenášová	chyžná	name=surname
Očkov	dub+singular	name=place
Očová	chyžná	name=place
Oľdza	ulica+gen-í+singular	name=place
Oľgin	matkin
Oľka	žena+singular	name=place
Oľšany	Piešťany	name=place
Oľšavce	nožnice+gen-ie	name=place
Oľšavica	ulica+singular	name=place
Oľšavka	žena+singular	name=place
Oľšinkov	dub+singular	name=place
Oľšov	dub+singular	name=place
OŠK	abbreviation
Oškerda	žena+singular	name=place
Oščadnica	ulica+singular	name=place
Ožďany	Piešťany	name=place
PAL	abbreviation
PB	abbreviation
PCB	abbreviation
PCL	abbreviation
PCR	abbreviation
PD	abbreviation
PDA	abbreviation
PET	abbreviation
PF	abbreviation
PFC	abbreviation
PFN	abbreviation
PFU	abbreviation
PIAF	abbreviation
PK	abbreviation
PKB	abbreviation
PKK	abbreviation
PKO	abbreviation
PL	abbreviation
PN	abbreviation
PNS	abbreviation
PP	abbreviation
PPS	abbreviation
PRO	abbreviation
PSIS	abbreviation
PSK	abbreviation
PSS	abbreviation
PTE	abbreviation
PU	abbreviation
PVC	abbreviation
PVFA	abbreviation
PVP	abbreviation
Pablov	otcov
Pablová	chyžná
Pace	kuli	name=surname
Paceová	chyžná	name=surname
Packeta	žena+singular	name=other
Paco	dedo	name=first
Pacov	otcov
Pacovská	chyžná	name=surname
Pacovský	hlavný	name=surname
Padarovce	nožnice+gen-ie	name=place
Paderovce	nožnice+gen-ie	name=place
Padova	žena+singular
Padáň	dlaň+singular	name=place
Pagaňov	dub+singular	name=place
Page	kuli	name=first,surname
Pageová	chyžná	name=surname
Pages	chlap+ovia	name=surname
Paige	lady	name=first
Pajer	chlap+ovia	name=surname
Pajerov	otcov
Pajerová	chyžná	name=surname
Pakistancov	otcov
Pakistancová	chyžná
Pakistanka	žena
Pakostov	dub+singular	name=place
Pal	chlap+ovia	name=surname
Palacká	chyžná	name=surname
Palas	chlap+ovia	name=surname
Palasová	chyžná	name=surname
Palata	hrdina	name=surname
Palaučanov	otcov
Palaučanová	chyžná
Palazzo	dedo	name=surname
Palermo	mesto+singular	name=place
Palestíncov	otcov
Palestíncová	chyžná
Palestínka	žena
Palestínčan	chlap+ia
Palestínčanka	žena
Palestínčanov	otcov
Palestínčanová	chyžná
Paleček	chlap+drop+ovia	name=surname
Palečková	chyžná	name=surname
Palka	hrdina	name=surname
Palko	dedo	name=surname
Palkov	otcov
Palkovič	chlap+ovia	name=surname
Palkovičov	otcov
Palkovičovo	mesto+singular
Palkovičová	chyžná	name=surname
Palková	chyžná	name=surname
Palla	hrdina	name=surname
Pallo	dedo	name=surname
Pallov	otcov
Pallová	chyžná	name=surname
Palm	chlap+ovia	name=surname
Palmas	dub+gen-u+singular	name=place
Palmer	chlap+ovia	name=first,surname
Palmer-2	dub+gen-u+loc-i+singular	name=place
Palmerová	chyžná	name=surname
Palmová	chyžná	name=surname
Palo	dedo	name=surname
Paloma	žena	name=first
Palota	žena+singular	name=place
Palouš	chlap+ovia	name=surname
Palov	chlap+ovia	name=surname
Palov	otcov
Palovič	chlap+ovia	name=surname
Palovičov	otcov
Palovičová	chyžná	name=surname
Palovov	otcov
Palovová	chyžná	name=surname
Palová	chyžná	name=surname
Palovčík	chlap+ovia	name=surname
Palovčíkov	otcov
Palovčíková	chyžná	name=surname
Paluch	chlap+ovia	name=surname
Paluchov	otcov
Paluchová	chyžná	name=surname
Palárikovo	mesto+singular	name=place
Palín	dub+singular	name=place
Palúch	chlap+ovia	name=surname
Palúchov	otcov
Palúchová	chyžná	name=surname
Palúdzka	žena+singular	name=place
Pam	lady	name=first
Pamela	žena+singular	name=first
Pamplona	žena+singular
Pamír	dub+gen-u+singular
Panamcov	otcov
Panamcová	chyžná
Panamec	chlap+drop
Panamka	žena
Panamčan	chlap+ia
Panamčanka	žena
Panamčanov	otcov
Panamčanová	chyžná
Pancho	dedo	name=first
Pandorina	žena+singular
Pangnirtung	dub+gen-u+singular	name=place
Pankrác	chlap+ovia	name=first
Pankrácov	otcov
Pankrácová	chyžná
Panáček	chlap+drop+ovia	name=surname
Panónia	funkcia+singular
Paola	žena	name=first
Paolo	dedo	name=first
Papež	chlap+ovia	name=surname
Papežová	chyžná	name=surname
Papoušek	chlap+drop+ovia	name=surname
Papoušková	chyžná	name=surname
Papp	chlap+ovia	name=surname
Pappov	dub+gen-u+singular
Pappov	otcov
Pappová	chyžná	name=surname
Paprad	dub+gen-u+singular	name=place
Papradno	mesto+singular	name=place
Papuáncov	otcov
Papuáncová	chyžná
Papuánka	žena
Papín	dub+singular	name=place
Papča	ulica+gen-í+singular	name=place
Paradise	menu	name=place
Paraguajcov	otcov
Paraguajcová	chyžná
Paraguajec	chlap+drop
Paraguajka	žena
Paraguajčan	chlap+ia
Paraguajčanka	žena
Paraguajčanov	otcov
Paraguajčanová	chyžná
Paramaribo	mesto+singular	name=place
Parchovany	Piešťany	name=place
Parihuzovce	nožnice+gen-ie	name=place
Parina	žena+singular
Paris	chlap+ovia	name=first,surname
Parisi	kuli	name=surname
Parkerov	otcov
Parkerová	chyžná	name=surname
Parkinson	chlap+ovia	name=surname
Parkinsonová	chyžná	name=surname
Parks	chlap+ovia	name=surname
Parksová	chyžná	name=surname
Parma	žena+singular	name=place
Parna	žena+singular
Parnas	dub+gen-u+singular
Paroubek	chlap+drop+ovia	name=surname
Paroubková	chyžná	name=surname
Parsons	chlap+ovia	name=surname
Partizánske	Partizánske	name=place
Parížanka	žena
Parížanov	otcov
Parížanová	chyžná
Paseky	noviny	name=place
Pasiečka	žena+singular	name=place
Pasquale	kuli	name=first
Pasteurov	otcov
Pasteurová	chyžná
Pastor	chlap+ovia	name=surname
Pastorov	otcov
Pastorová	chyžná	name=surname
Pastovce	nožnice+gen-ie	name=place
Pastovník	dub+singular	name=place
Pastrňák	chlap+ovia	name=surname
Pastrňáková	chyžná	name=surname
Pastuchov	dub+singular	name=place
Pata	žena+singular	name=place
Patagónia	funkcia+singular
Patagónčan	chlap+ia
Patagónčanka	žena
Patagónčanov	otcov
Patagónčanová	chyžná
Pataš	stroj+singular	name=place
Patel	chlap+ovia	name=surname
Patelová	chyžná	name=surname
Patera	hrdina	name=surname
Paterová	chyžná	name=surname
Patience	lady	name=first
Patince	nožnice+gen-ie	name=place
Patočka	hrdina	name=surname
Patočková	chyžná	name=surname
Patrice	lady	name=first
Patricia	funkcia	name=first
Patrickov	otcov
Patricková	chyžná
Patrik	chlap+ovia	name=first
Patrikov	otcov
Patriková	chyžná
Patríciin	matkin
Pattaya	idea+singular	name=place
Patterson	chlap+ovia	name=surname
Pattersonová	chyžná	name=surname
Patti	lady	name=first
Patton	chlap+ovia	name=surname
Pattonová	chyžná	name=surname
Patty	lady	name=first
Pau	atašé	name=surname
Pauko	dedo	name=surname
Paukov	otcov
Pauková	chyžná	name=surname
Paul	chlap+ovia	name=first,surname
Paulik	chlap+ovia	name=surname
Paulikov	otcov
Pauliková	chyžná	name=surname
Paulin	dub+singular
Pauliček	chlap+drop+ovia	name=surname
Pauličeková	chyžná	name=surname
Pauličkov	otcov
Pauličková	chyžná	name=surname
Paulo	dedo	name=first
Paulov	otcov
Paulovič	chlap+ovia	name=surname
Paulovičov	otcov
Paulovičová	chyžná	name=surname
Paulová	chyžná	name=surname
Paulus	chlap+ovia	name=surname
Paulusová	chyžná	name=surname
Paulík	chlap+ovia	name=surname
Paulíkov	otcov
Paulíková	chyžná	name=surname
Paulína	žena+singular	name=first
Paulínin	matkin
Paulíček	chlap+drop+ovia	name=surname
Paulíčeková	chyžná	name=surname
Paulíčkov	otcov
Paulíčková	chyžná	name=surname
Pava	žena
Pavelcová	chyžná	name=surname
Pavelec	chlap+drop+ovia	name=surname
Pavelek	chlap+drop+ovia	name=surname
Paveleková	chyžná	name=surname
Pavelka	hrdina	name=surname
Pavelko	dedo	name=surname
Pavelkov	otcov
Pavelková	chyžná	name=surname
Pavelov	otcov
Pavelová	chyžná	name=surname
Pavka	hrdina	name=surname
Pavko	dedo	name=surname
Pavkov	otcov
Pavková	chyžná	name=surname
Pavla	žena
Pavlica	hrdina	name=surname
Pavlice	nožnice	name=place
Pavlicová	chyžná	name=surname
Pavlik	chlap+ovia	name=surname
Pavlikov	otcov
Pavlikovská	chyžná	name=surname
Pavlikovský	hlavný	name=surname
Pavliková	chyžná	name=surname
Pavlina	žena+singular
Pavlis	chlap+ovia	name=surname
Pavlisová	chyžná	name=surname
Pavliček	chlap+drop+ovia	name=surname
Pavličeková	chyžná	name=surname
Pavličko	dedo	name=surname
Pavličkov	otcov
Pavličková	chyžná	name=surname
Pavlo	dedo	name=surname
Pavlov	chlap+ovia	name=surname
Pavlov	otcov
Pavlovce	nožnice+gen-ie	name=place
Pavlovič	chlap+ovia	name=surname
Pavlovičov	otcov
Pavlovičová	chyžná	name=surname
Pavlovo	mesto+singular	name=place
Pavlovov	otcov
Pavlovová	chyžná	name=surname
Pavlová	chyžná	name=surname,place
Pavlásek	chlap+drop+ovia	name=surname
Pavlásková	chyžná	name=surname
Pavlík	chlap	name=surname
Pavlíkov	otcov
Pavlíková	chyžná	name=surname
Pavlína	žena+singular
Pavlínka	žena
Pavlíček	chlap+drop+ovia	name=surname
Pavlíčeková	chyžná	name=surname
Pavlíčkov	otcov
Pavlíčková	chyžná	name=surname
Pavolov	otcov
Pavolová	chyžná	name=surname
Pavuk	chlap+ovia	name=surname
Pavukov	otcov
Pavuková	chyžná	name=surname
Pavúk	chlap+ovia	name=surname
Pavúkov	otcov
Pavúková	chyžná	name=surname
Pavčina	žena+singular	name=place
Pavľany	Piešťany	name=place
Paxton	chlap+ovia	name=first
Payna	známa	name=surname
Payne	kuli	name=surname
Payneová	chyžná	name=surname
Paz	chlap+ovia	name=surname
Paz	lady	name=first
Pazdera	hrdina	name=surname
Pazderková	chyžná	name=surname
Pazderová	chyžná	name=surname
Paúk	chlap+ovia	name=surname
Paúkov	otcov
Paúková	chyžná	name=surname
Pača	ulica+gen-í+singular	name=place
Pačérok	dub+drop+singular	name=place
Paľa	hrdina	name=surname
Paľka	hrdina	name=surname
Paľka	žena
Paľko	dedo	name=first,surname
Paľkov	otcov
Paľková	chyžná	name=surname
Paľov	chlap+ovia	name=surname
Paľov	otcov
Paľovce	nožnice+gen-ie	name=place
Paľovov	otcov
Paľovová	chyžná	name=surname
Paľová	chyžná	name=surname
Paľovčík	chlap+ovia	name=surname
Paľovčíkov	otcov
Paľovčíková	chyžná	name=surname
Paľuch	chlap+ovia	name=surname
Paľuchov	otcov
Paľuchová	chyžná	name=surname
Paľúch	chlap+ovia	name=surname
Paľúchov	otcov
Paľúchová	chyžná	name=surname
Paňa	ulica+gen-í+singular	name=place
Paňovce	nožnice+gen-ie	name=place
Pašek	chlap+drop+ovia	name=surname
Pašeková	chyžná	name=surname
Paško	dedo	name=surname
Paškov	otcov
Pašková	chyžná	name=surname,place
Paštika	hrdina	name=surname
Paštiková	chyžná	name=surname
Paština	žena+singular	name=place
Pažica	ulica+singular
Pažite	nožnice+gen-í	name=place
Pažiť	dlaň+singular	name=place
Pchjongjančan	chlap+ia
Pchjongjančanov	otcov
Pchjongjančanová	chyžná
Pearce	kuli	name=first,surname
Pearceová	chyžná	name=surname
Pearl	lady	name=first
Pearson	chlap+ovia	name=surname
Pearsonová	chyžná	name=surname
Pecha	hrdina	name=surname
Pechová	chyžná	name=surname
Pecina	hrdina	name=surname
Peck	chlap+ovia	name=surname
Pecka	hrdina	name=surname
Pecková	chyžná	name=surname
Peder	dub+loc-i+singular	name=place
Pedersen	chlap+ovia	name=surname
Pedersenová	chyžná	name=surname
Pedrosa	hrdina	name=surname
Pedrov	otcov
Pedrová	chyžná
Pegas	dub+singular
Pek	chlap+ovia	name=surname
Pekinčan	chlap+ia
Pekinčanov	otcov
Pekinčanová	chyžná
Peklina	žena+singular	name=place
Peková	chyžná	name=surname
Pekárek	chlap+drop+ovia	name=surname
Pekárková	chyžná	name=surname
Pekľany	Piešťany	name=place
Pela	žena+singular
Pelant	chlap+ovia	name=surname
Pelantová	chyžná	name=surname
Pelc	chlap+ovia	name=surname
Pelcová	chyžná	name=surname
Pelikán	chlap+ovia	name=surname
Pelikánov	otcov
Pelikánová	chyžná	name=surname
Pellegriniová	chyžná	name=surname
Peloponéz	dub+gen-u+singular
Pelta	žena+singular
Pelíšek	chlap+drop+ovia	name=surname
Pelíšková	chyžná	name=surname
Penelopa	žena+singular
Penelope	lady	name=first
Pennsylvánia	funkcia+singular
Pepe	kuli	name=first,surname
Pepper	lady	name=first
Perašínová	chyžná
Percy	kuli	name=first
Peres	chlap+ovia	name=surname
Pereus	dub+gen-u+singular
Perez	chlap+ovia	name=surname
Perezová	chyžná	name=surname
Pereš	stroj+singular	name=place
Perin	dub+loc-i+singular
Perkins	chlap+ovia	name=surname
Perkinsová	chyžná	name=surname
Perkovce	nožnice+gen-ie	name=place
Perla	žena+singular	name=first
Perlin	matkin
Perlík	chlap
Perlíkov	otcov
Perlíková	chyžná
Pernek	dub+drop+singular	name=place
Peron	chlap+ovia	name=surname
Peroutka	hrdina	name=surname
Peroutková	chyžná	name=surname
Perth	dub+gen-u+singular	name=place
Perudžan	chlap+ia
Perudžanov	otcov
Perudžanová	chyžná
Perugia	funkcia+singular
Peruáncov	otcov
Peruáncová	chyžná
Peruánec	chlap+drop
Peruánka	žena
Perín	dub+singular	name=place
Perónka	žena
Perún	chlap+ovia
Perúnov	otcov
Perúnová	chyžná
Peržanka	žena
Peržanov	otcov
Peržanová	chyžná
Pesek	dub+drop+singular	name=place
Pete	kuli	name=first
Petera	hrdina	name=surname
Peterka	hrdina	name=surname
Peterková	chyžná	name=surname
Peterov	otcov
Peterová	chyžná	name=surname
Peters	chlap+ovia	name=surname
Peterson	chlap+ovia	name=surname
Petersonová	chyžná	name=surname
Petersová	chyžná	name=surname
Petkovce	nožnice+gen-ie	name=place
Petrana	žena	name=first
Petranin	matkin
Petri	kuli	name=first
Petrikovce	nožnice+gen-ie	name=place
Petrin	dub+loc-i+singular
Petrin	matkin
Petro	dedo	name=surname
Petrol	dub+gen-u+singular
Petronela	žena+gen-bare+singular	name=first
Petronelin	matkin
Petrov	otcov
Petrovany	Piešťany	name=place
Petrovce	nožnice+gen-ie	name=place
Petrovec	stroj+drop+singular	name=place
Petrovice	nožnice	name=place
Petrovická	chyžná	name=surname
Petrovický	hlavný	name=surname
Petrovič	chlap+ovia	name=surname
Petrovičová	chyžná	name=surname
Petrovo	mesto+singular	name=place
Petrová	chyžná	name=surname,place
Petrus	chlap+ovia	name=surname
Petrusová	chyžná	name=surname
Petruška	hrdina	name=surname
Petruškov	otcov
Petrušková	chyžná	name=surname
Petrák	chlap+ovia	name=surname
Petráková	chyžná	name=surname
Petráček	chlap+drop+ovia	name=surname
Petráčková	chyžná	name=surname
Petráň	chlap+ovia	name=surname
Petráňová	chyžná	name=surname
Petrášek	chlap+drop+ovia	name=surname
Petrášková	chyžná	name=surname
Petrášov	otcov
Petrášová	chyžná	name=surname
Petrík	chlap	name=surname
Petríkov	otcov
Petríková	chyžná	name=surname
Petržalka	žena+singular	name=place
Petržela	hrdina	name=surname
Petrželka	hrdina	name=surname
Petrželková	chyžná	name=surname
Petrželová	chyžná	name=surname
Petty	kuli	name=surname
Peyton	chlap+ovia	name=first,surname
Pečenice	nožnice	name=place
Pečenka	hrdina	name=surname
Pečenková	chyžná	name=surname
Pečeňady	Vajnory	name=place
Pečeňany	Piešťany	name=place
Pečora	žena+singular
Pešina	žena+singular
Peška	hrdina	name=surname
Peško	dedo	name=surname
Peškov	otcov
Pešková	chyžná	name=surname
Peštianska	žena+singular
Peťka	žena
Peťov	dub+singular	name=place
Peťov	otcov
Peťovka	žena+singular	name=place
Peťová	chyžná
Pežerňa	ulica+gen-í+singular	name=place
Pfeifer	chlap+ovia	name=surname
Pfeiferová	chyžná	name=surname
Pfeiffer	chlap+ovia	name=surname
Pfeifferová	chyžná	name=surname
Phelps	chlap+ovia	name=surname
Phelpsová	chyžná	name=surname
Philipov	otcov
Philipová	chyžná
Philipp	chlap+ovia	name=first,surname
Philippa	žena	name=first
Philippe	kuli	name=first,surname
Philippová	chyžná	name=surname
Phillip	chlap+ovia	name=first
Phillips	chlap+ovia	name=surname
Phillipsová	chyžná	name=surname
Philov	otcov
Philová	chyžná
Phyllis	lady	name=first
Pial	dub+gen-u+singular	name=place
Picard	chlap+ovia	name=surname
Picasso	dedo
Picassov	otcov
Picassová	chyžná
Picek	chlap+drop+ovia	name=surname
Pichne	nožnice	name=place
Pick	chlap+ovia	name=surname
Picka	hrdina	name=surname
Picková	chyžná	name=surname
Piemont	dub+gen-u+singular
Piero	dedo	name=first
Pierrov	otcov
Pierrová	chyžná	name=surname
Piesky	preteky	name=place
Piesok	dub+drop+singular	name=place
Pieter	chlap+ovia	name=first,surname
Pietrov	otcov
Pietrová	chyžná
Piešť	dlaň+singular	name=place
Pika	hrdina	name=surname
Pikov	otcov
Pikovce	nožnice+gen-ie	name=place
Piková	chyžná	name=surname
Pilar	lady	name=first
Pilhov	dub+singular	name=place
Pilhovčík	dub+singular	name=place
Pilka	hrdina	name=surname
Pilsen	dub+gen-u+singular	name=place
Pilátov	otcov
Pilátová	chyžná	name=surname
Pim	chlap+ovia	name=first
Pinciná	chyžná	name=place
Pink	chlap+ovia	name=surname
Pink	lady	name=first
Pinkovce	nožnice+gen-ie	name=place
Pinková	chyžná	name=surname
Pino	dedo	name=surname
Pinová	chyžná	name=surname
Pinto	dedo	name=surname
Pintová	chyžná	name=surname
Piotr	chlap+ovia	name=first
Piov	otcov
Piová	chyžná
Piper	lady	name=first
Pipinov	otcov
Pipinová	chyžná
Pippa	žena	name=first
Pippin	matkin
Pirelli	kuli	name=surname
Pisa	žena+singular	name=place
Pisaná	chyžná	name=place
Piskorovce	nožnice+gen-ie	name=place
Piskorová	chyžná
Piskáček	chlap+drop+ovia	name=surname
Pitcairn	dub+gen-u+singular	name=place
Pitelová	chyžná	name=place
Pithart	chlap+ovia	name=surname
Pitra	hrdina	name=surname
Pitrová	chyžná	name=surname
Pittsburčan	chlap+ia
Pittsburčanov	otcov
Pittsburčanová	chyžná
Pivec	chlap+drop+ovia	name=surname
Pivoňka	hrdina	name=surname
Pivoňková	chyžná	name=surname
Pišút	chlap+ovia	name=surname
Pišútov	otcov
Pišútová	chyžná	name=surname
Placek	chlap+drop+ovia	name=surname
Plachetka	žena
Plachtince	nožnice+gen-ie	name=place
Placková	chyžná	name=surname
Placák	chlap+ovia	name=surname
Planckov	otcov
Plancková	chyžná
Platónov	otcov
Platónová	chyžná	name=surname
Plaucha	hrdina	name=surname
Plauchov	otcov
Plauchová	chyžná	name=surname
Plavcov	otcov
Plavcová	chyžná	name=surname
Plavec	chlap+drop+ovia	name=surname
Plavecová	chyžná	name=surname
Plaveč	stroj+singular	name=place
Plavnica	ulica+singular	name=place
Plavucha	hrdina	name=surname
Plavuchov	otcov
Plavuchová	chyžná	name=surname
Plaček	chlap+drop+ovia	name=surname
Plačková	chyžná	name=surname
Plch	chlap+ovia	name=surname
Plchov	otcov
Plchová	chyžná	name=surname
Pleasant	chlap+ovia	name=first
Plechotice	nožnice	name=place
Plejády	noviny
Plekancov	otcov
Plekancová	chyžná	name=surname
Plekanec	chlap+drop+ovia	name=surname
Plesl	chlap+ovia	name=surname
Pleta	žena+singular
Plevnianka	žena
Plevno	mesto+singular
Plevník	dub+singular	name=place
Plevňan	chlap+ia
Plevňanov	otcov
Plevňanová	chyžná
Pleš	stroj+singular	name=place
Plešivcov	otcov
Plešivcová	chyžná	name=surname
Plešivec	chlap+drop+ovia	name=surname
Plešivec	stroj+drop+singular	name=place
Plešivá	chyžná	name=place
Plic	chlap+ovia	name=surname
Plichta	hrdina	name=surname
Plichtová	chyžná	name=surname
Plicová	chyžná	name=surname
Pliešovce	nožnice+gen-ie	name=place
Plocek	chlap+drop+ovia	name=surname
Plocková	chyžná	name=surname
Ploješt	dub+mi+singular
Ploješťan	chlap+ia
Ploješťanov	otcov
Ploješťanová	chyžná
Ploské	cestovné	name=place
Plovdiv	dub+gen-u+singular
Ploštín	dub+singular	name=place
Pluto	mesto+singular
Plymouth	dub+gen-u+singular	name=place
Plzenčan	chlap+ia
Plzenčanov	otcov
Plzenčanová	chyžná
Plzák	chlap+ovia	name=surname
Pláne	nožnice+gen-í	name=place
Plášťovce	nožnice+gen-ie	name=place
Plíhal	chlap+ovia	name=surname
Plíhalová	chyžná	name=surname
Plíšek	chlap+drop+ovia	name=surname
Plíšková	chyžná	name=surname
Pobedim	dub+gen-u+singular	name=place
Poborský	hlavný	name=surname
Pochabany	Piešťany	name=place
Pochybovatelia	funkcia+singular
Podbanské	cestovné	name=place
Podbiel	dub+loc-i+singular	name=place
Podbranč	stroj+singular	name=place
Podbrezová	chyžná	name=place
Podholie	vysvedčenie+singular	name=place
Podhorany	Piešťany	name=place
Podhorie	vysvedčenie+singular	name=place
Podhrabina	žena+singular	name=place
Podhradie	vysvedčenie+singular	name=place
Podhradská	chyžná	name=surname
Podhradský	hlavný	name=surname
Podhradík	dub+singular	name=place
Podháj	stroj+singular	name=place
Podhájska	známa	name=place
Podivínská	chyžná	name=surname
Podivínský	hlavný	name=surname
Podjavorie	vysvedčenie+singular	name=place
Podjavorník	dub+singular	name=place
Podkonice	nožnice	name=place
Podkonická	chyžná	name=surname
Podkonický	hlavný	name=surname
Podkriváň	stroj+singular	name=place
Podkrkonošia	funkcia+singular
Podkylava	žena+singular	name=place
Podlavice	nožnice	name=place
Podlesie	vysvedčenie+singular
Podlipníky	Vajnory	name=place
Podlužany	Piešťany	name=place
Podmanín	dub+singular	name=place
Podmoky	preteky
Podolie	vysvedčenie+singular	name=place
Podpoľana	žena+singular	name=place
Podproč	stroj+singular	name=place
Podpílie	vysvedčenie+singular	name=place
Podrečany	Piešťany	name=place
Podsadek	dub+drop+singular	name=place
Podskalie	vysvedčenie+singular	name=place
Podspády	Vajnory	name=place
Podtatranec	stroj+drop+singular
Podunajsko	mesto+singular
Podvažie	vysvedčenie+singular	name=place
Podvih	chlap+ovia
Podvihov	otcov
Podvihová	chyžná
Podvrch	dub+gen-u+singular	name=place
Podvysoká	chyžná	name=place
Podzimek	chlap+drop+ovia	name=surname
Podzimková	chyžná	name=surname
Podzámok	dub+drop+singular	name=place
Podzámčie	vysvedčenie+singular	name=place
Podzámčok	dub+drop+gen-u+singular	name=place
Podzávoz	dub+gen-u+singular	name=place
Podčičva	žena+singular	name=place
Pohanková	chyžná	name=surname
Pohlídal	chlap+ovia	name=surname
Pohnpei	menu	name=place
Pohorelá	chyžná	name=place
Pohranice	nožnice	name=place
Poirotov	otcov
Poirotová	chyžná	name=surname
Pojar	chlap+ovia	name=surname
Pokoradz	stroj+singular	name=place
Pokorná	chyžná	name=surname
Pokryváč	stroj+singular	name=place
Poland	chlap+ovia	name=surname
Polanka	hrdina	name=surname
Polanská	chyžná	name=surname
Polanský	hlavný	name=surname
Polda	žena+singular
Poldina	žena+singular
Poledna	známa	name=surname
Poledne	kuli	name=surname
Poledník	chlap+ovia	name=surname
Poledníková	chyžná	name=surname
Polerieka	žena+singular	name=place
Polet	dub+gen-u+singular
Polhora	žena+singular	name=place
Poliakov	otcov
Poliakovce	nožnice+gen-ie	name=place
Poliaková	chyžná	name=surname
Polianka	žena+singular	name=place
Polianky	noviny	name=place
Polichno	mesto+singular	name=place
Polina	žena+singular	name=place
Polk	chlap+ovia	name=first
Polkovo	mesto+singular
Pollard	chlap+ovia	name=surname
Pollardová	chyžná	name=surname
Polly	lady	name=first
Pollákov	otcov
Polláková	chyžná	name=surname
Polníky	Vajnory	name=place
Polo	dedo	name=surname
Polom	dub+gen-u+singular	name=place
Poloma	žena+singular	name=place
Polomka	žena+singular	name=place
Polomy	Vajnory	name=place
Polov	otcov
Polová	chyžná
Poltava	žena+singular
Poltár	dub+loc-i+singular	name=place
Poluvsie	vysvedčenie+singular	name=place
Poluškin	chlap
Poluškinov	otcov
Poluškinová	chyžná
Polynézan	chlap+ovia
Polynézanov	otcov
Polynézanová	chyžná
Polákov	otcov
Poláková	chyžná	name=surname
Polárka	žena
Poláček	chlap+drop+ovia	name=surname
Poláčková	chyžná	name=surname
Polášek	chlap+drop+ovia	name=surname
Polášková	chyžná	name=surname
Polívka	hrdina	name=surname
Polívková	chyžná	name=surname
Polča	ulica+gen-í+singular
Pompeje	nožnice+gen-í
Pompeo	dedo	name=first
Pongrácovce	nožnice+gen-ie	name=place
Poniky	Vajnory	name=place
Ponitrie	vysvedčenie+singular
Pontianak	dub+gen-u+singular	name=place
Poodria	funkcia+singular
Popel	chlap+ovia	name=surname
Popela	hrdina	name=surname
Popelka	hrdina	name=surname
Popelková	chyžná	name=surname
Popelová	chyžná	name=surname
Popoluškin	matkin
Popovič	chlap+ovia	name=surname
Popovičov	otcov
Popovičová	chyžná	name=surname
Popová	chyžná	name=surname
Poproč	dlaň+singular	name=place
Poriadie	vysvedčenie+singular	name=place
Porostov	dub+singular	name=place
Porošenkov	otcov
Porošenková	chyžná
Portland	dub+gen-u+singular	name=place
Portoričan	chlap+ia
Portoričanov	otcov
Portoričanová	chyžná
Portugalcov	otcov
Portugalcová	chyžná
Portugalka	žena
Portugalčan	chlap+ia
Portugalčanka	žena
Portugalčanov	otcov
Portugalčanová	chyžná
Poruba	žena+singular	name=place
Porubjak	chlap+ovia	name=surname
Porubjakov	otcov
Porubjaková	chyžná	name=surname
Poráč	stroj+singular	name=place
Porúbka	žena+singular	name=place
Porúrie	vysvedčenie+singular
Porýnie	vysvedčenie+singular
Pos	chlap+ovia	name=surname
Poseidonov	otcov
Poseidonová	chyžná
Posel	chlap+ovia	name=surname
Posluch	chlap+ovia
Posluchov	otcov
Posluchová	chyžná
Pospíchal	chlap+ovia	name=surname
Pospíchalová	chyžná	name=surname
Pospíšil	chlap+ovia	name=surname
Pospíšilová	chyžná	name=surname
Postránecký	hlavný	name=surname
Postupim	dub+gen-u+singular
Postupimčan	chlap+ia
Postupimčanov	otcov
Postupimčanová	chyžná
Potoky	preteky	name=place
Potočok	dub+drop+singular	name=place
Potterov	otcov
Potterová	chyžná	name=surname
Potts	chlap+ovia	name=surname
Pottsová	chyžná	name=surname
Potvorice	nožnice	name=place
Potáč	stroj+singular
Potôčky	preteky	name=place
Potôň	dlaň+singular	name=place
Poul	chlap+ovia	name=first,surname
Poulová	chyžná	name=surname
Pour	chlap+ovia	name=surname
Pourová	chyžná	name=surname
Pouzar	chlap+ovia	name=surname
Pouzarová	chyžná	name=surname
Považan	chlap+ia
Považanov	otcov
Považanová	chyžná
Považany	Piešťany	name=place
Povina	žena+singular	name=place
Povoda	žena+singular	name=place
Povolžie	vysvedčenie+singular
Povrazník	dub+singular	name=place
Powell	chlap+ovia	name=first,surname
Powellová	chyžná	name=surname
Powers	chlap+ovia	name=surname
Powersová	chyžná	name=surname
Pozba	žena+singular	name=place
Pozdišovce	nožnice+gen-ie	name=place
Poznančan	chlap+ia
Poznančanov	otcov
Poznančanová	chyžná
Poznámočka	žena
Počarová	chyžná	name=place
Počúvadlo	mesto+singular	name=place
Poľanovce	nožnice+gen-ie	name=place
Poľany	Piešťany	name=place
Poľov	dub+singular	name=place
Poša	ulica+gen-í+singular	name=place
Požiarnicka	žena
Poživil	chlap
Poživilov	otcov
Poživilová	chyžná
Požár	chlap+ovia	name=surname
Požárová	chyžná	name=surname
Prachár	chlap
Prachárov	otcov
Prachárová	chyžná
Prada	hrdina	name=surname
Prado	dedo	name=surname
Pradová	chyžná	name=surname
Praga	hrdina	name=surname
Prager	chlap+ovia	name=surname
Prague	menu	name=place
Praia	funkcia+singular	name=place
Prakovce	nožnice+gen-ie	name=place
Pratt	chlap+ovia	name=first,surname
Prattová	chyžná	name=surname
Pravenec	stroj+drop+singular	name=place
Pravica	ulica+singular	name=place
Pravno	mesto+singular	name=place
Pravoslav	chlap+ovia	name=first
Pravoslavov	otcov
Pravoslavová	chyžná
Pravotice	nožnice	name=place
Prazdroj	stroj+singular
Praznov	dub+singular	name=place
Prašice	nožnice	name=place
Prašník	dub+singular	name=place
Pražanov	otcov
Pražanová	chyžná
Pražákov	otcov
Pražáková	chyžná
Precious	lady	name=first
Preclík	chlap+ovia	name=surname
Predajná	chyžná	name=place
Predajovo	mesto+singular
Predjastrabie	vysvedčenie+singular	name=place
Predmier	dub+loc-i+singular	name=place
Preis	chlap+ovia	name=surname
Preiss	chlap+ovia	name=surname
Preissová	chyžná	name=surname
Prejta	žena+singular	name=place
Prelomovo	mesto+singular
Prenčov	dub+singular	name=place
Presburg	dub+gen-u+singular
Preseľany	Piešťany	name=place
Presley	chlap+ovia	name=first
Prestavlky	noviny	name=place
Preston	chlap+ovia	name=first,surname
Prestonová	chyžná	name=surname
Pretoria	funkcia+singular
Pretória	funkcia+singular
Pretórijčan	chlap+ia
Pretórijčanov	otcov
Pretórijčanová	chyžná
Prečín	dub+singular	name=place
Prešovčan	chlap+ia
Prešovčanka	žena
Prešovčanov	otcov
Prešovčanová	chyžná
Pribeník	dub+singular	name=place
Pribeta	žena+singular	name=place
Pribina	hrdina
Pribinov	otcov
Pribinová	chyžná
Pribiš	stroj+singular	name=place
Pribišská	chyžná	name=place
Pribylina	žena+singular	name=place
Price	kuli	name=first,surname
Priceová	chyžná	name=surname
Prieboj	chlap
Priebojov	otcov
Priebojová	chyžná
Priechod	dub+gen-u+singular	name=place
Priekopa	žena+singular	name=place
Prieloh	dub+gen-u+singular	name=place
Priepasné	cestovné	name=place
Prietrž	stroj+singular	name=place
Prietržka	žena+singular	name=place
Prievaly	Vajnory	name=place
Prievrana	žena+singular	name=place
Prihradzany	Piešťany	name=place
Prima	žena+singular
Primovce	nožnice+gen-ie	name=place
Prince	kuli	name=first,surname
Princess	lady	name=first
Prior	dub+gen-u+singular
Priscilla	žena	name=first
Priska	žena
Prituľany	Piešťany	name=place
Prkno	dedo	name=surname
Prochot	dub+gen-u+singular	name=place
Procházkov	otcov
Procházková	chyžná	name=surname
Prokeš	chlap+ovia	name=surname
Prokešová	chyžná	name=surname
Prokop	chlap+ovia	name=first
Prokopov	otcov
Prokopová	chyžná	name=surname
Prometeov	otcov
Prometeová	chyžná
Prometeus	chlap+classical+ovia
Prosačov	dub+singular	name=place
Prosiek	dub+gen-u+singular	name=place
Prosné	cestovné	name=place
Prosov	dub+gen-u+singular
Prostějov	dub+singular	name=place
Prouza	hrdina	name=surname
Prouzová	chyžná	name=surname
Provazník	chlap+ovia	name=surname
Provazníková	chyžná	name=surname
Providence	menu	name=place
Provázek	chlap+drop+ovia	name=surname
Provázková	chyžná	name=surname
Proč	stroj+singular	name=place
Pruské	cestovné	name=place
Prusov	otcov
Prusová	chyžná
Prusy	preteky	name=place
Pružina	žena+singular	name=place
Prát	chlap+ovia	name=surname
Prátová	chyžná	name=surname
Prázdná	chyžná	name=surname
Prázdný	hlavný	name=surname
Práznovce	nožnice+gen-ie	name=place
Prášek	chlap+drop+ovia	name=surname
Prášková	chyžná	name=surname
Príbelce	nožnice+gen-ie	name=place
Príboj	stroj+singular	name=place
Príbovce	nožnice+gen-ie	name=place
Príkra	žena+singular	name=place
Prílepy	Vajnory	name=place
Prírastkovo	mesto+singular
Príslop	dub+gen-u+singular	name=place
Prša	ulica+gen-í+singular	name=place
Pršany	Piešťany	name=place
Pršianska	žena+singular
Psiare	Tesáre	name=place
Pskov	dub+gen-u+singular
Pstriná	chyžná	name=place
Pstruša	ulica+gen-í+singular	name=place
Ptičie	vysvedčenie+singular	name=place
Ptrukša	ulica+gen-í+singular	name=place
Pták	chlap+ovia	name=surname
Ptáková	chyžná	name=surname
Ptáček	chlap+drop+ovia	name=surname
Ptáčková	chyžná	name=surname
Ptáčník	chlap+ovia	name=surname
Ptáčníková	chyžná	name=surname
Puck	lady	name=first
Pucov	dub+singular	name=place
Pueblo	mesto+singular
Pukanec	stroj+drop+singular	name=place
Pukluš	chlap+ovia	name=surname
Puklušov	otcov
Puklušová	chyžná	name=surname
Pulec	stroj+drop+singular
Pupák	chlap+ovia	name=surname
Pupákov	otcov
Pupáková	chyžná	name=surname
Pupík	chlap+ovia	name=surname
Pur	chlap+ovia	name=surname
Purgina	žena+singular
Pusté	cestovné	name=place
Putinov	otcov
Putinová	chyžná	name=surname
Putna	hrdina	name=surname
Putnová	chyžná	name=surname
Puška	hrdina	name=surname
Puškinov	otcov
Puškinová	chyžná
Puškov	otcov
Pušková	chyžná	name=surname
Puškár	chlap+ovia	name=surname
Puškárov	otcov
Puškárová	chyžná	name=surname
Pušovce	nožnice+gen-ie	name=place
Pyrrhos	chlap+classical+ovia+ami
Pyrrhosov	otcov
Pyrrhov	otcov
Pyrrhovo	mesto+singular
Pyrrhová	chyžná
Pytagoras	chlap+ovia
Pytagorasov	otcov
Pytagorasová	chyžná
Pytel	chlap+ovia	name=surname
Pác	stroj+singular	name=place
Pála	hrdina	name=surname
Pálenisko	mesto+singular
Pálffyová	chyžná	name=surname
Pálka	hrdina	name=surname
Pálkov	otcov
Pálková	chyžná	name=surname
Pálov	otcov
Pálová	chyžná	name=surname
Pánbožko	dedo
Pánbožkov	otcov
Pánbožková	chyžná
Pánek	chlap+drop+ovia	name=surname
Pánika	žena
Pánková	chyžná	name=surname
Párnica	ulica+singular	name=place
Pásek	chlap+drop+ovia	name=surname
Pásková	chyžná	name=surname
Pátek	chlap+drop+ovia	name=surname
Pátková	chyžná	name=surname
Pátá	chyžná	name=surname
Pátý	hlavný	name=surname
Pécsan	chlap+ovia
Pécsanov	otcov
Pécsanová	chyžná
Pérez	chlap+ovia	name=surname
Pérezová	chyžná	name=surname
Píla	žena+singular	name=place
Píly	noviny	name=place
Pírko	dedo	name=surname
Pírková	chyžná	name=surname
Písek	chlap+drop+ovia	name=surname
Písková	chyžná	name=surname
Píša	hrdina	name=surname
Píšová	chyžná	name=surname
Pódafa	žena+singular	name=place
Pórobetónka	žena
Póšfa	žena+singular	name=place
Pôbišovo	mesto+singular	name=place
Pôbišová	chyžná
Pôtor	chlap
Pôtor	dub+gen-u+singular	name=place
Pôtorov	otcov
Pôtorová	chyžná
Pýtia	funkcia+singular
PČSP	abbreviation
Pčoliné	cestovné	name=place
PĽR	abbreviation
Přemyslov	otcov
Přemyslovcov	otcov
Přemyslovcová	chyžná
Přemyslová	chyžná
PŠC	abbreviation
Pšenička	žena
Pšurnovice	nožnice	name=place
QV	abbreviation
Quebec	stroj+gen-u+singular
Quebečan	chlap+ia
Quebečanka	žena
Quebečanov	otcov
Quebečanová	chyžná
Queen	lady	name=first
Queenie	lady	name=first
Queens	dub+gen-u+singular	name=place
Quentinov	otcov
Quentinová	chyžná
Quincy	kuli	name=first
Quinn	chlap+ovia	name=first,surname
Quinnová	chyžná	name=surname
Quintana	hrdina	name=surname
Quintov	otcov
Quintová	chyžná
Quintus	chlap+classical+ovia
Quito	mesto+singular
Québec	stroj+gen-u+singular
Québečania	funkcia+singular
Québečanka	žena
Qébečan	chlap+ia
Qébečanov	otcov
Qébečanová	chyžná
RAF	abbreviation
RAM	abbreviation
RET	abbreviation
RGB	abbreviation
RIF	abbreviation
RII	abbreviation
RIS	abbreviation
RISC	abbreviation
RM	abbreviation
RN	abbreviation
RND	abbreviation
RNK	abbreviation
RO	abbreviation
RP	abbreviation
RPA	abbreviation
RR	abbreviation
RS	abbreviation
RSFSR	abbreviation
RSR	abbreviation
RSS	abbreviation
RTE	abbreviation
RTL	abbreviation
RTV	abbreviation
RVHP	abbreviation
RW	abbreviation
Rabas	chlap+ovia	name=surname
Rabasová	chyžná	name=surname
Rabča	ulica+gen-í+singular	name=place
Rabčice	nožnice	name=place
Radatice	nožnice	name=place
Radava	žena+singular	name=place
Radbuza	žena+singular
Radimov	dub+singular	name=place
Radimov	otcov
Radimová	chyžná
Radislava	žena+singular
Radix	chlap
Radixov	otcov
Radixová	chyžná
Radiša	ulica+gen-í+singular	name=place
Radkov	otcov
Radková	chyžná
Radlinská	chyžná	name=surname
Radmila	žena+singular	name=first
Radnovce	nožnice+gen-ie	name=place
Radobica	ulica+singular	name=place
Radoma	žena+singular	name=place
Radomil	chlap
Radomilov	otcov
Radomilová	chyžná
Radomír	chlap+ovia	name=first
Radomírov	otcov
Radomírová	chyžná
Radoslav	chlap+ovia	name=first
Radoslava	žena+singular	name=first
Radoslavin	matkin
Radoslavov	otcov
Radoslavová	chyžná
Radovan	chlap+ovia	name=first
Radovana	žena	name=first
Radovanin	matkin
Radovanov	otcov
Radovanová	chyžná
Radoľa	ulica+gen-í+singular	name=place
Radošina	žena+singular	name=place
Radošovce	nožnice+gen-ie	name=place
Radvanovce	nožnice+gen-ie	name=place
Radzovce	nožnice+gen-ie	name=place
Radôstka	žena+singular	name=place
Radúz	chlap+ovia	name=first
Radúzov	otcov
Radúzová	chyžná
Rae	lady	name=first
Rafa	hrdina	name=first
Rafaelov	otcov
Rafaelová	chyžná
Rafajovce	nožnice+gen-ie	name=place
Ragnar	chlap+ovia	name=first
Rahul	chlap
Rahulov	otcov
Rahulová	chyžná
Rai	kuli	name=surname
Rainerov	otcov
Rainerová	chyžná
Rais	chlap+ovia	name=surname
Raisová	chyžná	name=surname
Rajec	stroj+drop+singular	name=place
Rajčany	Piešťany	name=place
Rajčianska	žena+singular
Rak	chlap+ovia	name=surname
Rakov	otcov
Rakovan	chlap+ovia	name=surname
Rakovanov	otcov
Rakovanová	chyžná	name=surname
Rakovec	stroj+drop+singular	name=place
Rakovice	nožnice	name=place
Rakovnica	ulica+singular	name=place
Rakovník	dub+singular
Rakovo	mesto+singular	name=place
Raková	chyžná	name=surname,place
Rakovčík	dub+singular	name=place
Rakoľuby	Vajnory	name=place
Rakušan	chlap+ovia	name=surname
Rakušanová	chyžná	name=surname
Rakytník	dub+singular	name=place
Rakytovce	nožnice+gen-ie	name=place
Rakús	chlap
Rakúsov	otcov
Rakúsová	chyžná
Rakúsy	Vajnory	name=place
Rakúšanov	otcov
Rakúšanová	chyžná
Rakša	ulica+gen-í+singular	name=place
Rakšaš	chlap
Rakšašov	otcov
Rakšašová	chyžná
Raleigh	chlap+ovia	name=first,surname
Ralf	chlap+ovia	name=first
Ralphov	otcov
Ralphová	chyžná
Rambousek	chlap+drop+ovia	name=surname
Rambousková	chyžná	name=surname
Ramirez	chlap+ovia	name=surname
Ramirezová	chyžná	name=surname
Ramiro	dedo	name=first
Ramonov	otcov
Ramonová	chyžná
Ramos	chlap+ovia	name=surname
Ramosová	chyžná	name=surname
Ramsey	chlap+ovia	name=first,surname
Ramzes	chlap
Ramzesov	otcov
Ramzesová	chyžná
Ramón	chlap	name=first,surname
Ramónov	otcov
Ramónová	chyžná
Randa	hrdina	name=surname
Randall	chlap+ovia	name=first,surname
Randallová	chyžná	name=surname
Randolph	chlap+ovia	name=first,surname
Randolphová	chyžná	name=surname
Randová	chyžná	name=surname
Randy	kuli	name=first
Randák	chlap+ovia	name=surname
Randáková	chyžná	name=surname
Rangún	dub+gen-u+singular	name=place
Rangúnčan	chlap+ia
Rangúnčanov	otcov
Rangúnčanová	chyžná
Rankovce	nožnice+gen-ie	name=place
Ransdorf	chlap+ovia	name=surname
Raoulov	otcov
Raoulová	chyžná
Raphael	chlap+ovia	name=first
Rapovce	nožnice+gen-ie	name=place
Raquel	lady	name=first
Rarotonga	žena+singular	name=place
Raslavice	nožnice	name=place
Rasmussen	chlap+ovia	name=surname
Rasmussenová	chyžná	name=surname
Rasochov	dub+singular	name=place
Rastice	nožnice	name=place
Rastislav	chlap+ovia	name=first
Rastislavice	nožnice	name=place
Rastislavov	otcov
Rastislavová	chyžná
Rasťov	otcov
Rasťová	chyžná
Rataj	chlap+ovia	name=surname
Ratajová	chyžná	name=surname
Rath	chlap+ovia	name=surname
Rathová	chyžná	name=surname
Ratka	žena+singular	name=place
Ratkovce	nožnice+gen-ie	name=place
Ratkovo	mesto+singular	name=place
Ratková	chyžná	name=place
Ratnovce	nožnice+gen-ie	name=place
Ratvaj	stroj+singular	name=place
Rauch	chlap+ovia	name=surname
Rauchová	chyžná	name=surname
Raul	chlap+ovia	name=first
Ravanal	chlap
Ravanalov	otcov
Ravanalová	chyžná
Raven	lady	name=first
Ravenna	žena+singular
Ravi	kuli	name=first,surname
Ray	chlap+ovia	name=first,surname
Raymondov	otcov
Raymondová	chyžná
Rayová	chyžná	name=surname
Raúl	chlap+ovia	name=first
Rača	ulica+gen-í+singular	name=place
Račice	nožnice	name=place
Rašice	nožnice	name=place
Raška	hrdina	name=surname
Raškov	otcov
Raškovce	nožnice+gen-ie	name=place
Rašková	chyžná	name=surname
Rašov	dub+singular	name=place
Rašín	chlap+ovia	name=surname
Ražňany	Piešťany	name=place
Rea	hrdina	name=surname
Read	chlap+ovia	name=surname
Reading	dub+gen-u+singular	name=place
Readová	chyžná	name=surname
Reaganov	otcov
Reaganová	chyžná	name=surname
Reason	chlap+ovia	name=first
Rebecca	ulica+gen-í	name=first
Rebeka	žena	name=first
Rebekin	matkin
Rebelovia	funkcia+singular
Reca	ulica+gen-í+singular	name=place
Recepov	otcov
Recepová	chyžná
Recife	menu	name=place
Red	chlap+ovia	name=first
Reduta	žena+singular
Reed	chlap+ovia	name=first,surname
Reedová	chyžná	name=surname
Reese	kuli	name=surname
Reese	lady	name=first
Reeseová	chyžná	name=surname
Reeves	chlap+ovia	name=surname
Reevesová	chyžná	name=surname
Regan	chlap+ovia	name=surname
Regan	lady	name=first
Reganová	chyžná	name=surname
Regetovka	žena+singular	name=place
Reggie	kuli	name=first
Reginaldov	otcov
Reginaldová	chyžná
Reginin	matkin
Regis	chlap+ovia	name=first
Regína	žena+singular	name=first
Regínin	matkin
Reich	chlap+ovia	name=surname
Reichel	chlap+ovia	name=surname
Reichelová	chyžná	name=surname
Reichová	chyžná	name=surname
Reid	chlap+ovia	name=first,surname
Reidová	chyžná	name=surname
Reilly	kuli	name=first,surname
Reillyová	chyžná	name=surname
Reina	hrdina	name=surname
Reina	žena	name=first
Reiner	chlap+ovia	name=first,surname
Reinerová	chyžná	name=surname
Reinhard	chlap+ovia	name=first
Reiter	chlap+ovia	name=surname
Reiterová	chyžná	name=surname
Rejdová	chyžná	name=place
Rejman	chlap+ovia	name=surname
Rejmanová	chyžná	name=surname
Rek	chlap+ovia	name=surname
Rekomprimácia	funkcia+singular
Rekonfigurácia	funkcia+singular
Reková	chyžná	name=surname
Remata	žena+singular	name=place
Rembrandt	chlap+ovia	name=first
Remeniny	noviny	name=place
Remeta	žena+singular
Remety	Vajnory	name=place
Remeš	dlaň+singular
Remeša	ulica+gen-í+singular
Remešan	chlap+ia
Remešanov	otcov
Remešanová	chyžná
Remington	chlap+ovia	name=first
Remo	dedo	name=first
Remov	otcov
Remová	chyžná
Remy	kuli	name=first
Renard	chlap+ovia	name=first,surname
Renata	žena	name=first
Renato	dedo	name=first
Renaud	chlap+ovia	name=surname
Rene	kuli	name=first
Renee	lady	name=first
Rennes	dub+gen-u+singular	name=place
Reno	dedo	name=first
Renáta	žena	name=first
Renátin	matkin
Renée	lady	name=first
Renéov	otcov
Renč	chlap+ovia	name=surname
Renčišov	dub+singular	name=place
Renčová	chyžná	name=surname
Repaše	okuliare	name=place
Repejov	dub+singular	name=place
Repiská	chyžná	name=surname
Repiský	hlavný	name=surname
Repište	srdce+singular	name=place
Repištia	dvercia	name=place
Repo	dedo	name=surname
Republička	žena
Resolute	menu	name=place
Revišné	cestovné	name=place
Revištia	dvercia	name=place
Revúce	nožnice	name=place
Revúčka	žena+singular	name=place
Rey	chlap+ovia	name=first,surname
Reyes	chlap+ovia	name=first,surname
Reyesová	chyžná	name=surname
Reykjavičan	chlap+ia
Reykjavičanov	otcov
Reykjavičanová	chyžná
Reykjavík	dub+gen-u+singular	name=place
Reynolds	chlap+ovia	name=first,surname
Reynoldsová	chyžná	name=surname
Reyová	chyžná	name=surname
Rezek	chlap+drop+ovia	name=surname
Rezková	chyžná	name=surname
Rezáč	stroj+singular
Reľov	dub+singular	name=place
Rešica	ulica+singular	name=place
Rešov	dub+singular	name=place
Rhea	idea	name=first
Rhein	matkin
Rhodes	chlap+ovia	name=surname
Rhys	chlap+ovia	name=first
Rhôna	žena+singular
Riazančan	chlap+ia
Riazančanov	otcov
Riazančanová	chyžná
Rica	ulica+gen-í	name=first
Ricardov	otcov
Ricardová	chyžná
Riccardo	dedo	name=first
Ricci	kuli	name=first,surname
Rice	kuli	name=first,surname
Riceová	chyžná	name=surname
Richard	chlap+ovia	name=first,surname
Richardov	otcov
Richardová	chyžná	name=surname
Richards	chlap+ovia	name=surname
Richardson	chlap+ovia	name=surname
Richardsonová	chyžná	name=surname
Richardsová	chyžná	name=surname
Richie	kuli	name=first,surname
Richmond	chlap+ovia	name=first,surname
Richnava	žena+singular	name=place
Richterov	otcov
Richterová	chyžná	name=surname
Richtár	chlap+ovia	name=surname
Richtárov	otcov
Richtárová	chyžná	name=surname
Richvald	dub+gen-u+singular	name=place
Ricin	matkin
Rickov	otcov
Ricková	chyžná
Ricky	kuli	name=first
Rico	dedo	name=first,surname
Ridge	kuli	name=first,surname
Ridzina	žena+singular	name=place
Riečka	žena+singular	name=place
Riečky	noviny	name=place
Riečnica	ulica+singular	name=place
Rigo	dedo	name=surname
Rigov	otcov
Rigová	chyžná	name=surname
Riha	hrdina	name=surname
Rihanna	žena	name=first
Rihov	otcov
Rihová	chyžná	name=surname
Rijeka	žena	name=place
Riječan	chlap+ia
Riječanov	otcov
Riječanová	chyžná
Rijád	dub+gen-u+singular	name=place
Rijádčan	chlap+ia
Rijádčanov	otcov
Rijádčanová	chyžná
Riley	chlap+ovia	name=first,surname
Rileyová	chyžná	name=surname
Rimanov	otcov
Rimanová	chyžná
Rimava	žena+singular
Rimavica	ulica+singular
Ringov	otcov
Ringová	chyžná
Riodejaneiran	chlap+ovia
Riodejaneiranov	otcov
Riodejaneiranová	chyžná
Ripňany	Piešťany	name=place
Ritchie	kuli	name=first,surname
Ritin	matkin
Ritter	chlap+ovia	name=surname
Ritterová	chyžná	name=surname
River	chlap+ovia	name=first
Rivera	hrdina	name=surname
Riverová	chyžná	name=surname
Rivers	chlap+ovia	name=surname
Riverside	menu	name=place
Riversová	chyžná	name=surname
Rizzo	dedo	name=surname
Rizzoli	kuli	name=surname
Rizzoliová	chyžná	name=surname
Riša	hrdina	name=surname
Riška	hrdina	name=surname
Riško	dedo	name=surname
Riškov	otcov
Rišková	chyžná	name=surname
Rišov	otcov
Rišová	chyžná	name=surname
Rišňovce	nožnice+gen-ie	name=place
Rižan	chlap+ia
Rižanka	žena
Rižanov	otcov
Rižanová	chyžná
Roanoke	menu	name=place
Robb	chlap+ovia	name=first
Robbie	kuli	name=first
Robbins	chlap+ovia	name=surname
Robbinsová	chyžná	name=surname
Robert	chlap+ovia	name=first,surname
Robertov	otcov
Robertová	chyžná	name=surname
Roberts	chlap+ovia	name=surname
Robertson	chlap+ovia	name=surname
Robertsonová	chyžná	name=surname
Robertsová	chyžná	name=surname
Robinov	otcov
Robinová	chyžná
Robinsonov	otcov
Robinsonová	chyžná	name=surname
Robov	otcov
Robová	chyžná
Robyn	lady	name=first
Roca	hrdina	name=surname
Rocca	hrdina	name=surname
Rocco	dedo	name=first
Roce	kuli	name=surname
Roche	kuli	name=surname
Rochelle	lady	name=first
Rocher	chlap+ovia	name=surname
Rochester	dub+gen-u+loc-i+singular	name=place
Rochov	otcov
Rochovce	nožnice+gen-ie	name=place
Rochová	chyžná
Rochus	chlap+classical+ovia
Roden	chlap+ovia	name=surname
Rodenová	chyžná	name=surname
Roderick	chlap+ovia	name=first
Rodgers	chlap+ovia	name=surname
Rodgersová	chyžná	name=surname
Rodney	chlap+ovia	name=first
Rodos	dub+gen-u+singular	name=place
Rodrigov	otcov
Rodrigová	chyžná
Rodriguez	chlap+ovia	name=surname
Rodriguezová	chyžná	name=surname
Rodríguez	chlap+ovia	name=surname
Rodríguezová	chyžná	name=surname
Rodézia	funkcia+singular
Roe	kuli	name=first,surname
Rogerov	otcov
Rogerová	chyžná
Rogers	chlap+ovia	name=first,surname
Rogersová	chyžná	name=surname
Rohan	chlap+ovia	name=first,surname
Rohanov	otcov
Rohanová	chyžná	name=surname
Rohatec	stroj+drop+singular
Rohov	dub+singular	name=place
Rohovce	nožnice+gen-ie	name=place
Rohožnica	ulica+singular	name=place
Rohožník	dub+singular	name=place
Roháč	chlap+ovia	name=surname
Roháček	chlap+drop+ovia	name=surname
Roháčeková	chyžná	name=surname
Roháčik	chlap+ovia	name=surname
Roháčikov	otcov
Roháčiková	chyžná	name=surname
Roháčkov	otcov
Roháčková	chyžná	name=surname
Roháčov	otcov
Roháčová	chyžná	name=surname
Rojas	chlap+ovia	name=surname
Rojek	chlap+drop+ovia	name=surname
Rojeková	chyžná	name=surname
Rojka	hrdina	name=surname
Rojko	dedo	name=surname
Rojkov	dub+singular	name=place
Rojkov	otcov
Rojková	chyžná	name=surname
Rokytov	dub+singular	name=place
Rokytovce	nožnice+gen-ie	name=place
Roland	chlap+ovia	name=first
Rolandov	otcov
Rolandová	chyžná
Rolf	chlap+ovia	name=first,surname
Rolland	chlap+ovia	name=first,surname
Roller	chlap+ovia	name=surname
Rollins	chlap+ovia	name=surname
Rollinsová	chyžná	name=surname
Rolník	chlap+ovia	name=surname
Roma	hrdina	name=surname
Roma	žena	name=first
Roman	chlap+ovia	name=first
Romana	žena+singular	name=first
Romanin	matkin
Romano	dedo	name=first,surname
Romanov	otcov
Romanová	chyžná	name=surname
Romančík	chlap+ovia	name=surname
Romančíkov	otcov
Romančíková	chyžná	name=surname
Rome	kuli	name=first
Romeov	otcov
Romeová	chyžná
Romero	dedo	name=surname
Romerová	chyžná	name=surname
Romy	lady	name=first
Románek	chlap+drop+ovia	name=surname
Ron	dub+singular
Rona	žena	name=first
Ronaldov	otcov
Ronaldová	chyžná
Ronan	chlap+ovia	name=first,surname
Ronanová	chyžná	name=surname
Ronin	matkin
Ronny	kuli	name=first
Room	chlap+ovia	name=surname
Rooney	chlap+ovia	name=surname
Rooneyová	chyžná	name=surname
Rooseveltov	otcov
Rooseveltová	chyžná	name=surname
Roque	kuli	name=first,surname
Rory	kuli	name=first
Rosa	hrdina	name=surname
Rosalie	lady	name=first
Rosario	dedo	name=first,surname
Roscoe	kuli	name=first
Rosemary	lady	name=first
Rosenberg	chlap+ovia	name=surname
Rosenbergová	chyžná	name=surname
Rosetta	žena	name=first
Rosická	chyžná	name=surname
Rosický	hlavný	name=surname
Rosie	lady	name=first
Rosin	matkin
Rosina	hrdina	name=surname
Rosina	žena+singular	name=place
Rosinov	otcov
Rosinová	chyžná	name=surname
Rosol	chlap+ovia	name=surname
Rosolová	chyžná	name=surname
Rosov	otcov
Rosová	chyžná	name=surname
Rossi	kuli	name=surname
Rossiová	chyžná	name=surname
Rossmann	chlap+ovia	name=surname
Rossov	otcov
Rossová	chyžná
Rostov	dub+singular
Roth	chlap+ovia	name=surname
Rothera	žena+singular	name=place
Rothová	chyžná	name=surname
Rotterdamčan	chlap+ia
Rotterdamčanov	otcov
Rotterdamčanová	chyžná
Roubík	chlap+ovia	name=surname
Roubíková	chyžná	name=surname
Roubíček	chlap+drop+ovia	name=surname
Roubíčková	chyžná	name=surname
Roura	hrdina	name=surname
Rourka	známa	name=surname
Rourke	kuli	name=surname
Rous	chlap+ovia	name=surname
Rousová	chyžná	name=surname
Rousseau	atašé	name=surname
Roux	chlap+ovia	name=surname
Rouxová	chyžná	name=surname
Rouček	chlap+drop+ovia	name=surname
Roučková	chyžná	name=surname
Rovensko	mesto+singular	name=place
Rovinka	žena+singular	name=place
Rovné	cestovné	name=place
Rovňany	Piešťany	name=place
Rowan	chlap+ovia	name=first,surname
Roxy	lady	name=first
Roy	chlap+ovia	name=first,surname
Royal	chlap+ovia	name=first
Royce	kuli	name=first
Royová	chyžná	name=surname
Rozbehy	Vajnory	name=place
Rozehnal	chlap+ovia	name=surname
Rozehnalová	chyžná	name=surname
Rozhanovce	nožnice+gen-ie	name=place
Rozina	žena+singular	name=place
Rozložná	chyžná	name=place
Roztoka	žena+singular	name=place
Roztoky	noviny	name=place
Rozvadze	nožnice	name=place
Rozália	funkcia+singular	name=first
Rozáliin	matkin
Rozálka	žena
Roškovce	nožnice+gen-ie	name=place
Roštár	dub+loc-i+singular	name=place
Rožkovany	Piešťany	name=place
Rožňava	žena+singular	name=place
Rubenov	otcov
Rubenová	chyžná
Rubeš	chlap+ovia	name=surname
Rubešová	chyžná	name=surname
Rubio	dedo	name=surname
Rubík	chlap+ovia	name=surname
Rubíkov	otcov
Rubíková	chyžná	name=surname
Rudica	ulica+singular	name=place
Rudin	dub+drop+singular
Rudina	žena+singular	name=place
Rudinka	žena+singular	name=place
Rudinská	chyžná	name=place
Rudlov	dub+singular	name=place
Rudlov	otcov
Rudlová	chyžná	name=place
Rudno	mesto+singular	name=place
Rudná	chyžná	name=place
Rudník	dub+singular	name=place
Rudol	chlap+drop
Rudolf	chlap+ovia	name=first
Rudolfov	otcov
Rudolfová	chyžná
Rudolfína	žena+singular
Rudolph	chlap+ovia	name=first,surname
Rudolphová	chyžná	name=surname
Rudov	otcov
Rudovo	mesto+singular
Rudová	chyžná
Rudňany	Piešťany	name=place
Rufov	otcov
Rufová	chyžná
Rugnur	chlap
Rugnurov	otcov
Rugnurová	chyžná
Ruiz	chlap+ovia	name=surname
Ruizová	chyžná	name=surname
Rulík	chlap+ovia	name=surname
Rumanová	chyžná	name=place
Rumince	nožnice+gen-ie	name=place
Ruml	chlap+ovia	name=surname
Rumlová	chyžná	name=surname
Rumunka	žena
Rumunov	otcov
Rumunová	chyžná
Rund	chlap+ovia	name=surname
Rune	kuli	name=first
Runina	žena+singular	name=place
Rupertov	otcov
Rupertova	žena+singular
Rupertová	chyžná
Ruppert	chlap+ovia	name=surname
Ruprecht	chlap
Ruprechtov	otcov
Ruprechtová	chyžná
Rush	chlap+ovia	name=first,surname
Rushová	chyžná	name=surname
Ruskov	dub+singular	name=place
Ruskov	otcov
Ruskovce	nožnice+gen-ie	name=place
Rusková	chyžná	name=surname
Ruská	chyžná	name=place
Rusnak	chlap+ovia	name=surname
Rusnakov	otcov
Rusnaková	chyžná	name=surname
Rusnok	chlap+drop+ovia	name=surname
Rusnákov	otcov
Rusnáková	chyžná	name=surname
Rusov	otcov
Rusová	chyžná	name=surname
Russ	chlap+ovia	name=first,surname
Russel	chlap+ovia	name=first,surname
Russellov	otcov
Russellová	chyžná
Russelová	chyžná	name=surname
Russo	dedo	name=surname
Russová	chyžná	name=surname
Rust	chlap+ovia	name=surname
Rusty	kuli	name=first
Rusínka	žena
Rusínov	otcov
Rusínová	chyžná
Rusňak	chlap+ovia	name=surname
Rusňakov	otcov
Rusňaková	chyžná	name=surname
Rusňák	chlap+ovia	name=surname
Rusňákov	otcov
Rusňáková	chyžná	name=surname
Rutherford	chlap+ovia	name=first,surname
Rutherfordová	chyžná	name=surname
Ružena	žena+singular	name=first
Ruženin	matkin
Ruženka	žena
Ružindol	dub+gen-u+singular	name=place
Ružiná	chyžná	name=place
Ružička	hrdina	name=surname
Ružičkov	otcov
Ružičková	chyžná	name=surname
Ružín	dub+gen-u+singular
Rwanďan	chlap+ovia
Rwanďanov	otcov
Rwanďanová	chyžná
Ryanov	otcov
Ryanová	chyžná
Rybany	Piešťany	name=place
Rybkin	chlap
Rybkinov	otcov
Rybkinová	chyžná
Rybky	noviny	name=place
Rybnica	ulica+singular	name=place
Rybník	dub+singular	name=place
Rybníky	preteky	name=place
Rybníček	chlap+drop+ovia	name=surname
Rybníčeková	chyžná	name=surname
Rybníčkov	otcov
Rybníčková	chyžná	name=surname
Rybár	chlap+ovia	name=surname
Rybáre	Tesáre	name=place
Rybárie	vysvedčenie+singular	name=place
Rybárik	chlap+ovia	name=surname
Rybárikov	otcov
Rybáriková	chyžná	name=surname
Rybárov	otcov
Rybárová	chyžná	name=surname
Rybárpole	nožnice	name=place
Rychetská	chyžná	name=surname
Rychetský	hlavný	name=surname
Rychlá	chyžná	name=surname
Rychlík	chlap+ovia	name=surname
Rychlíková	chyžná	name=surname
Rychlý	hlavný	name=surname
Rychňava	žena+singular	name=place
Ryder	chlap+ovia	name=first,surname
Ryderová	chyžná	name=surname
Rydlová	chyžná
Rykynčice	nožnice	name=place
Rys	chlap+ovia	name=surname
Rysov	otcov
Rysová	chyžná	name=surname
Rysy	noviny
Ryzí	krajčí	name=surname
Ryš	chlap+ovia	name=surname
Ryša	hrdina	name=surname
Ryška	hrdina	name=surname
Ryško	dedo	name=surname
Ryškov	otcov
Ryšková	chyžná	name=surname
Ryšov	otcov
Ryšová	chyžná	name=surname
Rzeszów	dub+gen-u+singular	name=place
Rác	chlap+ovia	name=surname
Rácov	otcov
Rácová	chyžná	name=surname
Rácz	chlap+ovia	name=surname
Ráczov	otcov
Ráczová	chyžná	name=surname
Rákociová	chyžná	name=surname
Rákosník	chlap+ovia	name=surname
Rákosníková	chyžná	name=surname
Rákoš	stroj+singular	name=place
Ráztoka	žena+singular	name=place
Ráztoky	noviny	name=place
Ráztočno	mesto+singular	name=place
Rázusov	otcov
Rázusová	chyžná
Régia	funkcia+singular
Rémy	kuli	name=first,surname
Réunion	dub+gen-u+singular	name=place
Róbert	chlap+ovia	name=first
Róbertov	otcov
Róbertová	chyžná
Rómeov	otcov
Rómeová	chyžná
Rómov	otcov
Rómová	chyžná	name=surname
Römer	chlap+ovia	name=surname
Rúbaň	dlaň+singular	name=place
Rúfus	chlap+ovia	name=surname
Rúfusov	otcov
Rúfusová	chyžná	name=surname
Rút	lady	name=first
Rýs	chlap+ovia	name=surname
Rýsov	otcov
Rýsová	chyžná	name=surname
SAP	abbreviation
SAPO	abbreviation
SARS	abbreviation
SAT	abbreviation
SAX	abbreviation
SB	abbreviation
SBA	abbreviation
SBD	abbreviation
SBS	abbreviation
SC	abbreviation
SCO	abbreviation
SCP	abbreviation
SCSI	abbreviation
SD	abbreviation
SDA	abbreviation
SDK	abbreviation
SDR	abbreviation
SDSS	abbreviation
SDĽ	abbreviation
SE	abbreviation
SEATO	abbreviation
SEB	abbreviation
SELČ	abbreviation
SES	abbreviation
SEŠ	abbreviation
SF	abbreviation
SFM	abbreviation
SFOR	abbreviation
SFRJ	abbreviation
SFZ	abbreviation
SG	abbreviation
SH	abbreviation
SHMÚ	abbreviation
SIMM	abbreviation
SIT	abbreviation
SJ	abbreviation
SKJ	abbreviation
SKK	abbreviation
SKOI	abbreviation
SLK	abbreviation
SLSP	abbreviation
SN	abbreviation
SNHL	abbreviation
SNL	abbreviation
SNV	abbreviation
SNŠ	abbreviation
SOFZ	abbreviation
SOI	abbreviation
SOP	abbreviation
SOPK	abbreviation
SOS	abbreviation
SOT	abbreviation
SOU	abbreviation
SOUI	abbreviation
SOZ	abbreviation
SPD	abbreviation
SPIN	abbreviation
SPKK	abbreviation
SPN	abbreviation
SPP	abbreviation
SPRI	abbreviation
SPU	abbreviation
SPŠ	abbreviation
SQL	abbreviation
SRK	abbreviation
SS	abbreviation
SSC	abbreviation
SSFZ	abbreviation
SSL	abbreviation
SSR	abbreviation
SSS	abbreviation
SSV	abbreviation
STARKO	abbreviation
STK	abbreviation
STN	abbreviation
STS	abbreviation
SVGA	abbreviation
SVOZ	abbreviation
SVTS	abbreviation
SVV	abbreviation
SVŠ	abbreviation
SVŠT	abbreviation
SX	abbreviation
SZ	abbreviation
SZM	abbreviation
SZS	abbreviation
SZTK	abbreviation
SZĽH	abbreviation
SZŠ	abbreviation
Sabinin	matkin
Sabov	otcov
Sabová	chyžná	name=surname,place
Sabrina	žena	name=first
Sabína	žena+singular	name=first
Sabínin	matkin
Sacha	žena	name=first
Sachalin	dub+gen-u+singular	name=place
Sachalín	dub+gen-u+singular
Sacher	chlap+ovia	name=surname
Sachin	matkin
Sacramento	mesto+singular	name=place
Sadie	lady	name=first
Sady	preteky	name=place
Sadílek	chlap+drop+ovia	name=surname
Sadílková	chyžná	name=surname
Saganov	otcov
Saganová	chyžná	name=surname
Sage	lady	name=first
Sai	kuli	name=first
Said	chlap+ovia	name=first,surname
Saigon	dub+gen-u+singular
Saint	chlap+ovia	name=first
Saipan	dub+gen-u+singular	name=place
Salaj	chlap+ovia	name=surname
Salajka	hrdina	name=surname
Salajka	žena+singular	name=place
Salajkov	otcov
Salajková	chyžná	name=surname
Salajov	otcov
Salajová	chyžná	name=surname
Salamander	chlap+drop
Salamandrov	otcov
Salamandrová	chyžná
Salazar	chlap+ovia	name=surname
Salazarová	chyžná	name=surname
Salem	dub+singular	name=place
Salerno	mesto+singular
Sales	chlap+ovia	name=surname
Salgótarján	dub+gen-u+singular
Saliby	Vajnory	name=place
Salieri	kuli	name=surname
Salka	žena+singular	name=place
Salma	žena	name=first
Salmon	chlap+ovia	name=surname
Salmonová	chyžná	name=surname
Salome	lady	name=first
Salomon	chlap+ovia	name=first,surname
Salvador	dub+gen-u+singular
Salvatore	kuli	name=first
Salvádorčanov	otcov
Salvádorčanová	chyžná
Salvátor	chlap
Salvátor	dub+gen-u+singular	name=place
Salvátorov	otcov
Salvátorová	chyžná
Salát	chlap+ovia	name=surname
Salátová	chyžná	name=surname
Samanthin	matkin
Samar	chlap+ovia	name=first
Samara	žena+singular	name=first,place
Samarkand	dub+gen-u+singular	name=place
Samek	chlap+drop+ovia	name=surname
Samel	chlap+ovia	name=surname
Samelov	otcov
Samelová	chyžná	name=surname
Sameľ	chlap+ovia	name=surname
Sameľov	otcov
Sameľová	chyžná	name=surname
Samir	chlap+ovia	name=first
Samková	chyžná	name=surname
Sammy	kuli	name=first
Samojčanov	otcov
Samojčanová	chyžná
Samov	otcov
Samová	chyžná
Sampor	dub+gen-u+singular	name=place
Sampson	chlap+ovia	name=first,surname
Samsonov	otcov
Samsonová	chyžná	name=surname
Samuel	chlap+ovia	name=first,surname
Samuelov	otcov
Samuelová	chyžná	name=surname
Sanchez	chlap+ovia	name=surname
Sanchezová	chyžná	name=surname
Sanchov	otcov
Sanchová	chyžná
Sander	chlap+ovia	name=first
Sanders	chlap+ovia	name=first,surname
Sanderson	chlap+ovia	name=surname
Sandersonová	chyžná	name=surname
Sandersová	chyžná	name=surname
Sandra	žena+singular	name=first
Sandrin	matkin
Sandro	dedo	name=first
Sandy	lady	name=first
Sanford	chlap+ovia	name=first,surname
Sanitra	hrdina	name=surname
Sanitrov	otcov
Sanitrová	chyžná	name=surname
Sans	chlap+ovia	name=surname
Sant	chlap+ovia	name=surname
Santana	hrdina	name=surname
Santana	žena	name=first
Santarém	dub+gen-u+singular	name=place
Santi	kuli	name=surname
Santo	dedo	name=first
Santos	chlap+classical+ovia	name=first,surname
Santov	otcov
Santovka	žena+singular	name=place
Santová	chyžná
Sap	dub+gen-u+singular	name=place
Sapa	žena
Saratov	dub+singular	name=place
Sarin	matkin
Sasha	žena	name=first
Sasinkovo	mesto+singular	name=place
Saskia	funkcia+singular	name=first
Saskiin	matkin
Sasov	otcov
Sasová	chyžná
Satinská	chyžná	name=surname
Satrapa	žena+singular
Satul	chlap
Satulov	otcov
Satulová	chyžná
Saudskoarabka	žena
Sauer	chlap+ovia	name=surname
Saul	chlap	name=first
Saulov	otcov
Saulová	chyžná
Saunders	chlap+ovia	name=surname
Saundersová	chyžná	name=surname
Sauvage	kuli	name=surname
Sava	hrdina	name=first
Savage	kuli	name=surname
Savageová	chyžná	name=surname
Savannah	lady	name=first
Savov	otcov
Savčina	žena+singular	name=place
Sawyer	chlap+ovia	name=first,surname
Sawyerová	chyžná	name=surname
Saxo	dedo	name=surname
Saxová	chyžná	name=surname
Sazdice	nožnice	name=place
Saúdov	otcov
Saúdová	chyžná
Sačurov	dub+singular	name=place
Saša	hrdina	name=first
Saša	ulica+gen-í+singular	name=first
Sašin	matkin
Sašov	otcov
Scarlet	lady	name=first
Schaffer	chlap+ovia	name=surname
Schiller	chlap+ovia	name=surname
Schillerová	chyžná	name=surname
Schindler	chlap+ovia	name=surname
Schindlerová	chyžná	name=surname
Schmidtov	otcov
Schmidtová	chyžná	name=surname
Schmitt	chlap+ovia	name=surname
Schneiderov	otcov
Schneiderová	chyžná	name=surname
Scholl	chlap+ovia	name=surname
Schollová	chyžná	name=surname
Schröderov	otcov
Schröderová	chyžná
Schubert	chlap+ovia	name=surname
Schubertová	chyžná	name=surname
Schultz	chlap+ovia	name=surname
Schultzová	chyžná	name=surname
Schulz	chlap+ovia	name=surname
Schulzová	chyžná	name=surname
Schusterov	otcov
Schusterová	chyžná	name=surname
Schwartz	chlap+ovia	name=surname
Schwartzová	chyžná	name=surname
Schwarz	chlap+ovia	name=surname
Schwarzová	chyžná	name=surname
Schön	chlap+ovia	name=surname
Schönová	chyžná	name=surname
Scottov	otcov
Scottová	chyžná
Scotty	kuli	name=first
Seamus	chlap+ovia	name=first
Seana	žena	name=first
Seanov	otcov
Seanová	chyžná
Sears	chlap+ovia	name=surname
Sebastianov	otcov
Sebastianová	chyžná
Sebastiánov	otcov
Sebastiánová	chyžná
Sebechleby	noviny	name=place
Sebedražie	vysvedčenie+singular	name=place
Sebedín	dub+singular	name=place
Sedat	chlap+ovia	name=first
Sedliak	chlap+ovia	name=surname
Sedliakov	otcov
Sedliaková	chyžná	name=surname
Sedlica	ulica+singular	name=place
Sedlice	nožnice	name=place
Sedliská	chyžná	name=place
Sedličná	chyžná	name=place
Sedlákov	otcov
Sedláková	chyžná	name=surname
Sedláček	chlap+drop+ovia	name=surname
Sedláčková	chyžná	name=surname
Sedmerovec	stroj+drop+singular	name=place
Segedín	dub+singular	name=place
Sehnal	chlap+ovia	name=surname
Sehnalová	chyžná	name=surname
Seidl	chlap+ovia	name=surname
Seidlová	chyžná	name=surname
Seifert	chlap+ovia	name=surname
Seifertová	chyžná	name=surname
Sejkov	dub+singular	name=place
Sejm	dub+gen-u+singular
Sekera	hrdina	name=surname
Sekerov	otcov
Sekerová	chyžná	name=surname
Sekule	nožnice+gen-í	name=place
Sekyra	hrdina	name=surname
Sekyrová	chyžná	name=surname
Selce	nožnice+gen-ie	name=place
Selec	stroj+drop+singular	name=place
Selecká	chyžná	name=surname
Selecký	hlavný	name=surname
Selenin	matkin
Seleška	žena+singular	name=place
Selešťany	Piešťany	name=place
Selice	nožnice	name=place
Semerovce	nožnice+gen-ie	name=place
Semerovo	mesto+singular	name=place
Semerád	chlap+ovia	name=surname
Semerádová	chyžná	name=surname
Semeteš	stroj+singular	name=place
Semily	noviny
Seneca	hrdina	name=first
Senegalka	žena
Senegalčan	chlap+ia
Senegalčanka	žena
Senegalčanov	otcov
Senegalčanová	chyžná
Seniakovce	nožnice+gen-ie	name=place
Senko	dedo	name=surname
Senkov	otcov
Senková	chyžná	name=surname
Senna	žena+singular	name=first
Sennin	matkin
Senné	cestovné	name=place
Senohrad	dub+gen-u+singular	name=place
Senčan	chlap+ia
Senčanka	žena
Senčanov	otcov
Senčanová	chyžná
Seoul	dub+gen-u+singular	name=place
Sepp	chlap+ovia	name=first
Serafin	chlap
Serafinov	otcov
Serafinová	chyžná
Serenin	matkin
Serenity	lady	name=first
Serge	kuli	name=first
Sergei	kuli	name=first
Sergej	chlap+ovia	name=first
Sergejov	otcov
Sergejová	chyžná
Sergio	dedo	name=first
Serrano	dedo	name=surname
Serranová	chyžná	name=surname
Servác	chlap+ovia	name=first
Servácov	otcov
Servácová	chyžná
Setechov	dub+singular	name=place
Seth	chlap+ovia	name=first,surname
Sevastopol	dub+gen-u+singular	name=place
Seven	chlap+ovia	name=surname
Severa	hrdina	name=surname
Severin	chlap+ovia	name=first,surname
Severná	chyžná	name=place
Severo	dedo	name=first
Severokórejčanov	otcov
Severokórejčanová	chyžná
Severov	otcov
Severová	chyžná	name=surname
Severín	chlap+ovia	name=first
Severínov	otcov
Severínová	chyžná
Sevilla	žena+singular
Sevillčan	chlap+ia
Sevillčanka	žena
Sevillčanov	otcov
Sevillčanová	chyžná
Seychely	noviny+gen-bare	name=place
Seychelčanov	otcov
Seychelčanová	chyžná
Seymour	chlap+ovia	name=first
Seč	chlap+ovia	name=surname
Seč	dlaň+singular	name=place
Sečianky	noviny	name=place
Sečov	otcov
Sečovce	nožnice+gen-ie	name=place
Sečová	chyžná	name=surname
Seľany	Piešťany	name=place
Seňa	ulica+gen-í+singular	name=place
Sha	hrdina	name=surname
Shade	kuli	name=first
Shah	chlap+ovia	name=surname
Shakespearov	otcov
Shakespearová	chyžná	name=surname
Shakira	žena	name=first
Shan	chlap+ovia	name=first,surname
Shane	kuli	name=first
Shanghai	menu	name=place
Shannon	chlap+ovia	name=surname
Shannon	lady	name=first
Shannonová	chyžná	name=surname
Sharma	hrdina	name=surname
Sharmová	chyžná	name=surname
Sharpe	kuli	name=surname
Shaun	chlap+ovia	name=first
Shaw	chlap+ovia	name=surname
Shawn	chlap+ovia	name=first
Shawová	chyžná	name=surname
Shay	chlap+ovia	name=first
Shea	hrdina	name=first,surname
Sheeran	chlap+ovia	name=surname
Sheffield	dub+gen-u+singular	name=place
Sheila	žena	name=first
Shelby	lady	name=first
Sheldon	chlap+ovia	name=first
Shelley	lady	name=first
Shelly	lady	name=first
Shepardov	otcov
Shepardová	chyžná	name=surname
Shepherd	chlap+ovia	name=first,surname
Shepherdová	chyžná	name=surname
Sheppard	chlap+ovia	name=surname
Sheppardová	chyžná	name=surname
Sheridan	chlap+ovia	name=first,surname
Sheridanová	chyžná	name=surname
Sherlockov	otcov
Sherlocková	chyžná
Sherman	chlap+ovia	name=first,surname
Shermanová	chyžná	name=surname
Sherwood	chlap+ovia	name=first
Sheryl	lady	name=first
Shina	známa	name=surname
Shine	kuli	name=surname
Shirley	lady	name=first
Shon	chlap+ovia	name=first
Short	chlap+ovia	name=surname
Shov	otcov
Sibíra	žena+singular
Sicílčan	chlap+ia
Sicílčanov	otcov
Sicílčanová	chyžná
Sid	chlap+ovia	name=first
Sidneyov	otcov
Sidneyová	chyžná
Sidon	dub+gen-u+singular	name=place
Sidor	chlap+ovia	name=surname
Sidorov	otcov
Sidorová	chyžná	name=surname
Sidónia	funkcia+singular	name=first
Sidóniin	matkin
Siegel	chlap+ovia	name=surname
Siegelová	chyžná	name=surname
Siegfriedov	otcov
Siegfriedová	chyžná
Siegl	chlap+ovia	name=surname
Sieglová	chyžná	name=surname
Sielnica	ulica+singular	name=place
Sienna	žena	name=first
Sierra	žena+singular	name=first
Sigmund	chlap+ovia	name=first,surname
Sigmundová	chyžná	name=surname
Sigord	dub+gen-u+singular	name=place
Sihelné	cestovné	name=place
Sihelník	dub+singular	name=place
Sihla	žena+singular	name=place
Sika	žena
Sikenica	ulica+singular	name=place
Sikenička	žena+singular	name=place
Sikhovia	funkcia+singular
Sikora	hrdina	name=surname
Sikorová	chyžná	name=surname
Siladice	nožnice	name=place
Silica	ulica+singular	name=place
Silika	žena
Siloš	chlap
Silošov	otcov
Silošová	chyžná
Silva	žena+singular	name=first
Silver	chlap+ovia	name=first
Silvesterov	otcov
Silvestrov	otcov
Silvestrová	chyžná
Silviin	matkin
Silvio	dedo	name=first
Sim	chlap+ovia	name=first
Simeon	chlap	name=first
Simeonov	otcov
Simeonová	chyžná
Simferopol	dub+gen-u+singular	name=place
Simmons	chlap+ovia	name=surname
Simmonsová	chyžná	name=surname
Simonin	matkin
Simonka	žena
Simonov	otcov
Simonová	chyžná	name=surname
Simpsonov	otcov
Simpsonová	chyžná	name=surname
Sims	chlap+ovia	name=surname
Sinclair	chlap+ovia	name=surname
Sinclairová	chyžná	name=surname
Singapore	menu	name=place
Singapurčanov	otcov
Singapurčanová	chyžná
Singer	chlap+ovia	name=surname
Singerová	chyžná	name=surname
Singh	chlap+ovia	name=surname
Sion	dub+gen-u+singular
Sire	kuli	name=surname
Sirk	dub+gen-u+singular	name=place
Sirník	dub+singular	name=place
Sirotek	chlap+drop+ovia	name=surname
Sirotková	chyžná	name=surname
Sisko	lady	name=first
Sister	lady	name=first
Sitia	funkcia+singular
Sitnianska	známa	name=place
Sitnica	ulica+singular	name=place
Sitno	mesto+singular
Sitník	dub+singular	name=place
Siváka	žena
Sizyfos	chlap
Sizyfosov	otcov
Sizyfosová	chyžná
Skala	žena+singular	name=place
Skalka	žena+singular	name=place
Skaly	noviny	name=place
Skačany	Piešťany	name=place
Skerešovo	mesto+singular	name=place
Skinner	chlap+ovia	name=surname
Skinnerová	chyžná	name=surname
Sklabiná	chyžná	name=place
Sklabiňa	ulica+gen-í+singular	name=place
Sklenica	hrdina	name=surname
Sklenicov	otcov
Sklenicová	chyžná	name=surname
Sklenička	hrdina	name=surname
Skleničkov	otcov
Skleničková	chyžná	name=surname
Sklenka	hrdina	name=surname
Sklenka	žena
Sklenkov	otcov
Sklenková	chyžná	name=surname
Sklenár	chlap+ovia	name=surname
Sklenárik	chlap+ovia	name=surname
Sklenárikov	otcov
Sklenáriková	chyžná	name=surname
Sklenárov	otcov
Sklenárová	chyžná	name=surname
Sklené	cestovné	name=place
Skliarovo	mesto+singular	name=place
Skládal	chlap+ovia	name=surname
Sklár	chlap+ovia	name=surname
Sklárov	otcov
Sklárová	chyžná	name=surname
Skokan	chlap+ovia	name=surname
Skokanov	otcov
Skokanová	chyžná	name=surname
Skoumal	chlap+ovia	name=surname
Skoumalová	chyžná	name=surname
Skoupil	chlap+ovia	name=surname
Skoupilová	chyžná	name=surname
Skoupá	chyžná	name=surname
Skoupý	hlavný	name=surname
Skrabské	cestovné	name=place
Skrutkáreň	chlap+drop
Skrutkárňov	otcov
Skrutkárňová	chyžná
Skubín	dub+singular	name=place
Skulina	žena+singular
Skutecká	chyžná	name=surname
Skutecký	hlavný	name=surname
Sky	lady	name=first
Skye	lady	name=first
Skácel	chlap+ovia	name=surname
Skácelová	chyžná	name=surname
Skála	hrdina	name=surname
Skálnik	dub+singular	name=place
Skálová	chyžná	name=surname
Skároš	stroj+singular	name=place
Skýcov	dub+singular	name=place
Slafkovská	chyžná	name=surname
Slafkovský	hlavný	name=surname
Slancová	chyžná
Slanec	stroj+drop+singular	name=place
Slančík	chlap
Slančík	dub+singular	name=place
Slančíkov	otcov
Slančíková	chyžná
Slaská	chyžná	name=place
Slater	chlap+ovia	name=surname
Slaterová	chyžná	name=surname
Slatina	žena+singular	name=place
Slatinka	žena+singular	name=place
Slatvina	žena+singular	name=place
Slavec	stroj+drop+singular	name=place
Slavkovce	nožnice+gen-ie	name=place
Slavnica	ulica+singular	name=place
Slavomír	chlap+ovia	name=first
Slavomíra	žena	name=first
Slavomírin	matkin
Slavomírov	otcov
Slavomírová	chyžná
Slavov	otcov
Slavová	chyžná
Slavoška	žena+singular	name=place
Slavošovce	nožnice+gen-ie	name=place
Slavík	chlap+ovia	name=surname
Slavíkov	otcov
Slavíková	chyžná	name=surname
Slavín	dub+singular
Slavíček	chlap+drop+ovia	name=surname
Slavíčková	chyžná	name=surname
Slavónia	funkcia+singular
Slavónsko	mesto+singular
Slašťan	chlap+ovia	name=surname
Slašťanov	otcov
Slašťanová	chyžná	name=surname
Slemence	nožnice+gen-ie	name=place
Slepica	ulica+singular
Slepička	hrdina	name=surname
Slepičková	chyžná	name=surname
Slepčany	Piešťany	name=place
Slezanov	otcov
Slezanová	chyžná
Slezák	chlap+ovia	name=surname
Slezáková	chyžná	name=surname
Sliače	okuliare	name=place
Sliačov	dub+gen-u+singular
Sliepkovce	nožnice+gen-ie	name=place
Slivka	hrdina	name=surname
Slivko	dedo	name=surname
Slivkov	otcov
Slivková	chyžná	name=surname
Slivník	dub+singular	name=place
Slizké	cestovné	name=place
Sloan	chlap+ovia	name=surname
Sloana	známa	name=surname
Sloane	kuli	name=surname
Sloane	lady	name=first
Sloanová	chyžná	name=surname
Sloboda	hrdina	name=surname
Slobodník	chlap+ovia	name=surname
Slobodníkov	otcov
Slobodníková	chyžná	name=surname
Slobodov	otcov
Slobodová	chyžná	name=surname
Slopkov	dub+singular	name=place
Slopná	chyžná	name=place
Slotov	otcov
Slotová	chyžná	name=surname
Sloup	chlap+ovia	name=surname
Sloupová	chyžná	name=surname
Slovakia	funkcia+singular
Slovanov	otcov
Slovanová	chyžná
Slovany	Piešťany	name=place
Slovincov	otcov
Slovincová	chyžná	name=surname
Slovinecová	chyžná	name=surname
Slovinka	žena
Slovinky	noviny	name=place
Slovinčan	chlap+ia
Slovinčanov	otcov
Slovinčanová	chyžná
Slovinčianka	žena
Slovácko	mesto+singular
Slovákov	otcov
Slováková	chyžná	name=surname
Slováček	chlap+drop+ovia	name=surname
Slováčisko	mesto+singular
Slováčka	žena
Slováčková	chyžná	name=surname
Složil	chlap+ovia	name=surname
Sládekov	otcov
Sládeková	chyžná	name=surname
Sládkovičovo	mesto+singular	name=place
Sládkovo	mesto+singular
Sláma	hrdina	name=surname
Slámová	chyžná	name=surname
Slánská	chyžná	name=surname
Slánský	hlavný	name=surname
Sláva	žena	name=first
Slávik	chlap+ovia	name=surname
Slávikov	otcov
Sláviková	chyžná	name=surname
Slávin	matkin
Slávka	žena	name=first
Slávkin	matkin
Slíva	hrdina	name=surname
Slívová	chyžná	name=surname
Small	chlap+ovia	name=surname
Smart	chlap+ovia	name=surname
Smartová	chyžná	name=surname
Smatanov	otcov
Smatanová	chyžná	name=surname
Smazal	chlap+ovia	name=surname
Smažák	chlap+ovia	name=surname
Smejkal	chlap+ovia	name=surname
Smejkalová	chyžná	name=surname
Smetanov	otcov
Smetanová	chyžná	name=surname
Smeták	chlap+ovia	name=surname
Smetánka	hrdina	name=surname
Smilno	mesto+singular	name=place
Smithov	otcov
Smithová	chyžná	name=surname
Smižany	Piešťany	name=place
Smižianska	žena+singular
Smokovce	nožnice+gen-e
Smokovcov	dub+gen-u+singular
Smolenice	nožnice	name=place
Smolinské	cestovné	name=place
Smolka	hrdina	name=surname
Smolka	žena
Smolkov	otcov
Smolková	chyžná	name=surname
Smolník	dub+singular	name=place
Smolík	chlap+ovia	name=surname
Smolíková	chyžná	name=surname
Smrdák	chlap
Smrdákov	otcov
Smrdáková	chyžná
Smrdáky	Vajnory	name=place
Smrek	chlap+ovia	name=surname
Smrekov	otcov
Smreková	chyžná	name=surname
Smrečany	Piešťany	name=place
Smrček	chlap+drop+ovia	name=surname
Smrčková	chyžná	name=surname
Smrž	chlap+ovia	name=surname
Smržov	otcov
Smržová	chyžná	name=surname
Smutek	chlap+drop+ovia	name=surname
Smutková	chyžná	name=surname
Smythe	kuli	name=surname
Smyček	chlap+drop+ovia	name=surname
Smyčka	hrdina	name=surname
Smyčková	chyžná	name=surname
Smékal	chlap+ovia	name=surname
Smékalová	chyžná	name=surname
Smíšek	chlap+drop+ovia	name=surname
Smíšková	chyžná	name=surname
Smýkal	chlap
Smýkalov	otcov
Smýkalová	chyžná
Snakov	dub+singular	name=place
Snehulienkin	matkin
Snežienková	chyžná
Snežnica	ulica+singular	name=place
Snice	nožnice
Snina	žena+singular	name=place
Snohy	noviny	name=place
Snow	chlap+ovia	name=surname
Snyder	chlap+ovia	name=surname
Snyderová	chyžná	name=surname
Snášel	chlap+ovia	name=surname
Snín	dub+gen-u+singular
Sobek	chlap+drop+ovia	name=surname
Sobková	chyžná	name=surname
Soblahov	dub+singular	name=place
Sobotište	srdce+singular	name=place
Sobotkov	otcov
Sobotková	chyžná
Soboš	stroj+singular	name=place
Sobôtka	žena+singular	name=place
Sochin	chlap
Sochinov	otcov
Sochinová	chyžná
Socovce	nožnice+gen-ie	name=place
Sodomka	hrdina	name=surname
Sodomková	chyžná	name=surname
Sofiin	matkin
Soho	mesto+singular
Sokol	chlap+ovia	name=surname
Sokolce	nožnice+gen-ie	name=place
Sokolec	stroj+drop+singular	name=place
Sokolníky	Vajnory	name=place
Sokolov	otcov
Sokolova	žena+singular
Sokolovce	nožnice+gen-ie	name=place
Sokolová	chyžná	name=surname
Sokoľ	chlap
Sokoľ	stroj+singular	name=place
Sokoľany	Piešťany	name=place
Sokoľov	otcov
Sokoľová	chyžná
Sokoľčan	chlap+ia
Sokoľčanka	žena
Sokoľčanov	otcov
Sokoľčanová	chyžná
Sokratov	otcov
Sokratová	chyžná
Solarová	chyžná
Sole	lady	name=first
Solej	chlap+ovia	name=surname
Solejov	otcov
Solejová	chyžná	name=surname
Solis	chlap+ovia	name=surname
Solisová	chyžná	name=surname
Solka	žena+singular	name=place
Solná	chyžná	name=surname
Solný	hlavný	name=surname
Solomon	chlap+ovia	name=first,surname
Solomonová	chyžná	name=surname
Sološnica	ulica+singular	name=place
Solún	dub+gen-u+singular
Solčany	Piešťany	name=place
Solčianky	noviny	name=place
Solčianska	žena+singular
Sommer	chlap+ovia	name=surname
Sommer	lady	name=first
Sommerová	chyžná	name=surname
Somotor	dub+gen-u+singular	name=place
Somr	chlap+ovia	name=surname
Somálčanov	otcov
Somálčanová	chyžná
Sonia	funkcia	name=first
Sonin	matkin
Sonja	ulica+gen-í	name=first
Sonntag	chlap+ovia	name=surname
Sonntagová	chyžná	name=surname
Sonny	kuli	name=first
Sophiin	matkin
Sopkovce	nožnice+gen-ie	name=place
Sopot	dub+gen-u+singular
Sopotčanka	žena
Sopoťanka	žena
Soprano	dedo	name=surname
Sosnowiec	stroj+drop+singular	name=place
Sotina	žena+singular	name=place
Soto	dedo	name=surname
Sotová	chyžná	name=surname
Soudek	chlap+drop+ovia	name=surname
Soudil	chlap+ovia	name=surname
Soudková	chyžná	name=surname
Soudná	chyžná	name=surname
Soudný	hlavný	name=surname
Soukalová	chyžná	name=surname
Soukup	chlap+ovia	name=surname
Soukupová	chyžná	name=surname
Soustružník	chlap+ovia	name=surname
Southampton	dub+gen-u+singular	name=place
Souček	chlap+drop+ovia	name=surname
Součková	chyžná	name=surname
Sovietov	otcov
Sovietová	chyžná
Soľ	dlaň+singular	name=place
Soľnička	žena+singular	name=place
Soľné	cestovné	name=place
Soľník	dub+singular	name=place
Soňa	ulica+gen-í+singular	name=first
Spain	chlap+ovia	name=surname
Sparks	chlap+ovia	name=surname
Sparksová	chyžná	name=surname
Spartak	dub+singular
Spasiteľ	chlap+ia
Spasiteľov	otcov
Spasiteľová	chyžná
Spears	chlap+ovia	name=surname
Spearsová	chyžná	name=surname
Spence	kuli	name=surname
Spenceová	chyžná	name=surname
Spilka	žena
Spišiak	chlap
Spišiakov	otcov
Spišiaková	chyžná
Spišiačka	žena
Split	dub+gen-u+singular	name=place
Sponková	chyžná
Spousta	hrdina	name=surname
Spoustová	chyžná	name=surname
Spratek	chlap+drop+ovia	name=surname
Spring	lady	name=first
Springer	chlap+ovia	name=surname
Springerová	chyžná	name=surname
Springfield	dub+gen-u+singular	name=place
Springs	dub+gen-u+singular	name=place
Spréva	žena+singular
Spáčil	chlap+ovia	name=surname
Spáčilová	chyžná	name=surname
Squire	kuli	name=first
Srbov	otcov
Srbová	chyžná
Srednekolymsk	dub+gen-u+singular	name=place
Srnie	vysvedčenie+singular	name=place
Srovnal	chlap+ovia	name=surname
Srp	chlap+ovia	name=surname
Srpek	chlap+drop+ovia	name=surname
Srílančanov	otcov
Srílančanová	chyžná
Srňacie	vysvedčenie+singular	name=place
Sršňová	chyžná
Stacey	lady	name=first
Stach	chlap+ovia	name=surname
Stachová	chyžná	name=surname
Stack	chlap+ovia	name=surname
Stacy	lady	name=first
Stadler	chlap+ovia	name=surname
Stafford	chlap+ovia	name=first,surname
Staffordová	chyžná	name=surname
Stakčín	dub+singular	name=place
Stalingrad	dub+gen-u+singular
Stalinov	otcov
Stalinová	chyžná	name=surname
Stalrag	chlap+ovia
Stalragov	otcov
Stalragová	chyžná
Stamford	dub+gen-u+singular	name=place
Stanford	chlap+ovia	name=first
Stanislav	chlap+ovia	name=first
Stanislava	žena+singular	name=first
Stanislavin	matkin
Stanislavov	otcov
Stanislavová	chyžná
Stanko	dedo	name=surname
Stankov	dub+singular
Stankov	otcov
Stankovany	Piešťany	name=place
Stankovce	nožnice+gen-ie	name=place
Stanková	chyžná	name=surname
Stanov	otcov
Stanova	žena+singular
Stanová	chyžná
Stanton	chlap+ovia	name=first,surname
Stantonová	chyžná	name=surname
Stanáková	chyžná	name=place
Staník	chlap
Staníkov	otcov
Staníková	chyžná
Stanča	ulica+gen-í+singular	name=place
Starina	žena+singular	name=place
Stark	chlap+ovia	name=surname
Starkov	otcov
Starková	chyžná	name=surname
Starohájska	žena+singular
Starostová	chyžná	name=surname
Starr	lady	name=first
Staré	cestovné	name=place
Starňa	ulica+gen-í+singular	name=place
Stavoindustria	funkcia+singular
Stavokombinát	dub+gen-u+singular
Staňka	hrdina	name=surname
Staňkov	otcov
Staňková	chyžná	name=surname
Stašek	chlap+drop+ovia	name=surname
Staškov	dub+singular	name=place
Staškovce	nožnice+gen-ie	name=place
Stašková	chyžná	name=surname
Stašová	chyžná	name=surname
Stebnícka	žena
Stebník	dub+singular	name=place
Steele	kuli	name=surname
Steeleová	chyžná	name=surname
Stefani	lady	name=first
Stefanie	lady	name=first
Stefanov	otcov
Stefanová	chyžná
Steffi	lady	name=first
Stehlíková	chyžná	name=surname
Stein	chlap+ovia	name=first,surname
Steiner	chlap+ovia	name=surname
Steinerová	chyžná	name=surname
Steinová	chyžná	name=surname
Stejskal	chlap+ovia	name=surname
Stejskalová	chyžná	name=surname
Stela	žena+singular	name=first
Stelin	matkin
Stella	žena+singular	name=first
Stellin	matkin
Sten	chlap	name=first
Stenov	otcov
Stenová	chyžná
Stephanie	lady	name=first
Stephanov	otcov
Stephanová	chyžná
Stephenov	otcov
Stephenová	chyžná
Sterling	chlap+ovia	name=first
Stevenov	otcov
Stevenová	chyžná
Stevens	chlap+ovia	name=surname
Stevenson	chlap+ovia	name=surname
Stevensonová	chyžná	name=surname
Stevensová	chyžná	name=surname
Stevov	otcov
Stevová	chyžná	name=surname
Stewart	chlap+ovia	name=first,surname
Stewartová	chyžná	name=surname
Stezka	hrdina	name=surname
Stibor	chlap+ovia	name=surname
Stiborová	chyžná	name=surname
Stig	chlap+ovia	name=first
Stock	chlap+ovia	name=surname
Stockholm	dub+gen-u+singular	name=place
Stodola	hrdina	name=surname
Stodolov	otcov
Stodolová	chyžná	name=surname
Stokes	chlap+ovia	name=surname
Stokesová	chyžná	name=surname
Stoklas	dub+gen-u+singular
Stolečné	cestovné	name=place
Stoltenberg	chlap+ovia	name=surname
Storm	chlap+ovia	name=first,surname
Stotince	nožnice+gen-ie	name=place
Stout	chlap+ovia	name=surname
Stošice	nožnice	name=place
Stožok	dub+drop+singular	name=place
Straciny	noviny	name=place
Straka	hrdina	name=surname
Strakov	otcov
Straková	chyžná	name=surname
Strapka	žena
Strapáka	žena
Strass	dub+gen-u+singular
Stratená	chyžná	name=place
Straussov	otcov
Straussová	chyžná
Strašák	chlap+ovia	name=surname
Streda	žena+singular	name=place
Stredoafričanov	otcov
Stredoafričanová	chyžná
Stredoslovák	chlap
Stredoslovákov	otcov
Stredoslováková	chyžná
Strejček	chlap+drop+ovia	name=surname
Strejčková	chyžná	name=surname
Strekov	dub+singular	name=place
Strelenka	žena+singular	name=place
Strelnice	nožnice	name=place
Strelníky	Vajnory	name=place
Stretava	žena+singular	name=place
Stretavka	žena+singular	name=place
Strečno	mesto+singular	name=place
Streženice	nožnice	name=place
Strháre	Tesáre	name=place
Striežovce	nožnice+gen-ie	name=place
Strihovce	nožnice+gen-ie	name=place
Strnad	chlap+ovia	name=surname
Strnadová	chyžná	name=surname
Strnisko	dedo	name=surname
Strniskov	otcov
Strnisková	chyžná	name=surname
Strokov	dub+gen-u+singular
Strong	chlap+ovia	name=surname
Strongová	chyžná	name=surname
Stropnická	chyžná	name=surname
Stropnický	hlavný	name=surname
Strouhal	chlap+ovia	name=surname
Strouhalová	chyžná	name=surname
Stročín	dub+singular	name=place
Stráne	nožnice+gen-í	name=place
Stránska	známa	name=place
Stránske	Partizánske	name=place
Stránská	chyžná	name=surname
Stránský	hlavný	name=surname
Stráník	chlap+ovia	name=surname
Stráská	chyžná	name=surname
Stráský	hlavný	name=surname
Stráňany	Piešťany	name=place
Stráňavy	noviny	name=place
Stráže	nožnice+gen-í	name=place
Strážky	noviny	name=place
Strážne	Partizánske	name=place
Strážov	dub+singular	name=place
Strážska	žena+singular
Strážske	Partizánske	name=place
Strýček	chlap+drop+ovia	name=surname
Strýčeková	chyžná	name=surname
Strýčkov	otcov
Strýčková	chyžná	name=surname
Stuartov	otcov
Stuartová	chyžná
Stuchlík	chlap+ovia	name=surname
Stuchlíková	chyžná	name=surname
Studenec	stroj+drop+singular	name=place
Studená	chyžná	name=place
Studené	cestovné	name=place
Studienka	žena+singular	name=place
Studničná	chyžná	name=place
Studénka	hrdina	name=surname
Stupava	žena+singular	name=place
Stupino	mesto+singular
Stupné	cestovné	name=place
Stuľany	Piešťany	name=place
Stvoriteľ	chlap+ia
Stvoriteľov	otcov
Stvoriteľová	chyžná
Stárek	chlap+drop+ovia	name=surname
Stárkov	otcov
Stárková	chyžná	name=surname
Stávek	chlap+drop+ovia	name=surname
Stávková	chyžná	name=surname
Stáňa	hrdina	name=surname
Stéphane	kuli	name=first
Subotica	ulica+singular
Suchohrad	dub+gen-u+singular	name=place
Suchomel	chlap+ovia	name=surname
Suchomelová	chyžná	name=surname
Suchá	chyžná	name=surname,place
Suchánek	chlap+drop+ovia	name=surname
Suchánková	chyžná	name=surname
Sucháň	chlap
Sucháň	stroj+singular	name=place
Sucháňov	otcov
Sucháňová	chyžná
Suché	cestovné	name=place
Suchý	hlavný	name=surname
Sudety	noviny
Sudice	nožnice
Sudince	nožnice+gen-ie	name=place
Sudánka	žena
Sudánčanov	otcov
Sudánčanová	chyžná
Sue	lady	name=first
Suez	dub+gen-u+singular
Suk	chlap+ovia	name=surname
Sukov	dub+singular	name=place
Sukov	otcov
Suková	chyžná	name=surname
Sullivan	chlap+ovia	name=first,surname
Sullivanová	chyžná	name=surname
Sultánka	žena
Sulíkov	otcov
Sulíková	chyžná	name=surname
Sulín	dub+singular	name=place
Summer	lady	name=first
Summers	chlap+ovia	name=surname
Summersová	chyžná	name=surname
Sumner	chlap+ovia	name=first
Sunday	lady	name=first
Sunderland	dub+gen-u+singular	name=place
Sundy	preteky
Sunshine	lady	name=first
Sur	chlap+ovia	name=surname
Suri	kuli	name=surname
Surinam	dub+gen-u+singular	name=place
Surinamčanov	otcov
Surinamčanová	chyžná
Surov	otcov
Surová	chyžná	name=surname
Surprise	menu	name=place
Surrey	menu	name=place
Sus	chlap+ovia	name=surname
Susanna	žena	name=first
Susanne	lady	name=first
Suse	lady	name=first
Susie	lady	name=first
Susová	chyžná	name=surname
Sutton	chlap+ovia	name=surname
Suttonová	chyžná	name=surname
Suzy	lady	name=first
Suárez	chlap+ovia	name=surname
Suárezová	chyžná	name=surname
Suľany	Piešťany	name=place
Sušany	Piešťany	name=place
Svarín	dub+singular	name=place
Svatava	žena+singular
Svatoš	chlap+ovia	name=surname
Svatošová	chyžná	name=surname
Svatá	chyžná	name=surname
Svatý	hlavný	name=surname
Svazijsko	mesto+singular
Svazijčanov	otcov
Svazijčanová	chyžná
Svačina	hrdina	name=surname
Svačinka	hrdina	name=surname
Svačinová	chyžná	name=surname
Svedernícka	žena
Svederník	dub+singular	name=place
Svenov	otcov
Svenová	chyžná
Sverepec	stroj+drop+singular	name=place
Sveržov	dub+singular	name=place
Svetka	žena
Svetlana	žena+singular	name=first
Svetlanin	matkin
Svetlice	nožnice	name=place
Svetlá	chyžná	name=place
Svetozár	chlap+ovia	name=first
Svetozárov	otcov
Svetozárová	chyžná
Svetík	chlap
Svetíkov	otcov
Svetíková	chyžná
Svidnička	žena+singular	name=place
Svinia	funkcia+singular	name=place
Svinica	ulica+singular	name=place
Svinice	nožnice	name=place
Svinná	chyžná	name=place
Svit	dub+gen-u+singular	name=place
Svitava	žena
Svitek	chlap+drop+ovia	name=surname
Svitková	chyžná	name=surname
Sviták	chlap+ovia	name=surname
Svitáková	chyžná	name=surname
Svobodná	chyžná	name=surname
Svobodník	chlap+ovia	name=surname
Svobodný	hlavný	name=surname
Svobodov	otcov
Svodov	dub+singular	name=place
Svodín	dub+singular	name=place
Svojtka	hrdina	name=surname
Svorad	chlap
Svoradov	otcov
Svoradová	chyžná
Svozil	chlap+ovia	name=surname
Svozilová	chyžná	name=surname
Svratka	žena
Svrbice	nožnice	name=place
Svrbík	chlap+ovia	name=surname
Svrbíkov	otcov
Svrbíková	chyžná	name=surname
Svrčinovec	stroj+drop+singular	name=place
Svátek	chlap+drop+ovia	name=surname
Svátková	chyžná	name=surname
Svätopluk	chlap+ovia	name=first
Svätoplukov	otcov
Svätoplukovo	mesto+singular	name=place
Svätopluková	chyžná
Svätoslav	chlap
Svätoslavov	otcov
Svätoslavová	chyžná
Svätuš	stroj+singular	name=place
Svätuša	ulica+gen-í+singular	name=place
Svätuše	nožnice	name=place
Svítil	chlap+ovia	name=surname
Svíčková	chyžná	name=surname
Swansea	idea+singular	name=place
Swanson	chlap+ovia	name=surname
Swansonová	chyžná	name=surname
Swastika	žena
Sweeney	chlap+ovia	name=surname
Sykavka	žena+singular	name=place
Sykes	chlap+ovia	name=surname
Sylva	žena	name=first
Sylvesterov	otcov
Sylvesterová	chyžná
Sylvia	funkcia+singular	name=first
Sylvie	lady	name=first
Symantec	stroj+drop+singular
Synek	chlap+drop+ovia	name=surname
Synkov	otcov
Synková	chyžná	name=surname
Synáček	chlap+drop+ovia	name=surname
Syracuse	menu	name=place
Syrovátka	hrdina	name=surname
Syrovátková	chyžná	name=surname
Sys	chlap+ovia	name=surname
Sys	lady	name=first
Sysel	chlap+ovia	name=surname
Szabó	chlap+ovia	name=surname
Szabóov	otcov
Szabóová	chyžná	name=surname
Szőka	známa	name=surname
Szőke	kuli	name=surname
Szőkeová	chyžná	name=surname
Szűcs	chlap+ovia	name=surname
Szűcsov	otcov
Szűcsová	chyžná	name=surname
SÚTI	abbreviation
SÚV	abbreviation
Sáblíková	chyžná	name=surname
Sádlo	dedo	name=surname
Sádlová	chyžná	name=surname
Sádok	dub+drop+singular	name=place
Sádočné	cestovné	name=place
Sámel	chlap+ovia	name=surname
Sámelov	otcov
Sámelová	chyžná	name=surname
Sámeľ	chlap+ovia	name=surname
Sámeľov	otcov
Sámeľová	chyžná	name=surname
Sánchez	chlap+ovia	name=surname
Sánchezová	chyžná	name=surname
Sárin	matkin
Sársko	mesto+singular
Sása	žena+singular	name=place
Sásová	chyžná	name=place
Sáva	žena+singular
Sázava	žena+singular
Sázel	chlap+ovia	name=surname
Sáček	chlap+drop+ovia	name=surname
Sébastien	chlap+ovia	name=first
Síla	hrdina	name=surname
Súdovce	nožnice+gen-ie	name=place
Súkeník	chlap
Súkeníkov	otcov
Súkeníková	chyžná
Súlovce	nožnice+gen-ie	name=place
Sútor	dub+gen-u+singular	name=place
Súča	ulica+gen-í+singular	name=place
Súľov	dub+singular	name=place
Súš	stroj+singular	name=place
Sýkorov	otcov
Sýkorová	chyžná	name=surname
Sýrčanov	otcov
Sýrčanová	chyžná
SČH	abbreviation
SČK	abbreviation
SĽUK	abbreviation
Sľažany	Piešťany	name=place
SŠP	abbreviation
SŠÚ	abbreviation
TA	abbreviation
TAPU	abbreviation
TASS	abbreviation
TBC	abbreviation
TDK	abbreviation
TEI	abbreviation
TES	abbreviation
TEU	abbreviation
TGV	abbreviation
TH	abbreviation
TIR	abbreviation
TK	abbreviation
TN	abbreviation
TNT	abbreviation
TOROS	abbreviation
TS	abbreviation
TT	abbreviation
Tachov	dub+singular
Tachty	Vajnory	name=place
Tad	chlap+ovia	name=first
Tadeáš	chlap+ovia	name=first
Tadeášov	otcov
Tadeášová	chyžná
Tadžik	chlap
Tadžikov	otcov
Tadžiková	chyžná
Tadžička	žena
Tai	lady	name=first
Taipei	menu	name=place
Taiwancov	otcov
Taiwancová	chyžná
Taiwančanov	otcov
Taiwančanová	chyžná
Takács	chlap+ovia	name=surname
Takácsov	otcov
Takácsová	chyžná	name=surname
Takáč	chlap+ovia	name=surname
Takáčov	otcov
Takáčová	chyžná	name=surname
Talbot	chlap+ovia	name=surname
Talbotová	chyžná	name=surname
Talianov	otcov
Talianová	chyžná
Tallin	dub+singular
Tallinčan	chlap+ia
Tallinčanov	otcov
Tallinčanová	chyžná
Talpaš	chlap+ovia	name=surname
Talpašov	otcov
Talpašová	chyžná	name=surname
Tama	žena+singular	name=place
Tamara	žena	name=first
Tamarin	matkin
Tampa	žena+singular	name=place
Tampere	menu	name=place
Taneček	chlap+drop+ovia	name=surname
Tanja	ulica+gen-í	name=first
Tanner	chlap+ovia	name=first,surname
Tannerová	chyžná	name=surname
Tanstafál	chlap
Tanstafálov	otcov
Tanstafálová	chyžná
Tantalos	chlap
Tantalosov	otcov
Tantalosová	chyžná
Tantalov	otcov
Tantalová	chyžná
Tantalus	chlap+classical+ovia
Tantalusov	otcov
Tanya	funkcia	name=first
Tanzánijcov	otcov
Tanzánijcová	chyžná
Tanzánijec	chlap+drop
Tanzánijka	žena
Tanzánijčan	chlap+ia
Tanzánijčanka	žena
Tanzánijčanov	otcov
Tanzánijčanová	chyžná
Tanzánčan	chlap+ia
Tanzánčanka	žena
Tanzánčanov	otcov
Tanzánčanová	chyžná
Taraba	hrdina	name=surname
Tarabov	otcov
Tarabová	chyžná	name=surname
Taraj	chlap
Tarajov	otcov
Tarajová	chyžná
Taran	chlap
Taranov	otcov
Taranová	chyžná
Tarantino	dedo	name=surname
Tarasov	dub+gen-u+singular
Tarawa	žena+singular	name=place
Tarina	žena+singular
Tarnov	dub+singular	name=place
Tarpan	chlap
Tarpanov	otcov
Tarpanová	chyžná
Tarzanov	otcov
Tarzanová	chyžná
Tarzíciov	otcov
Tarzícius	chlap+classical+ovia	name=first
Tatar	chlap+ovia	name=surname
Tatarka	hrdina	name=surname
Tatarkov	otcov
Tatarková	chyžná	name=surname
Tatarov	otcov
Tatarová	chyžná	name=surname
Tate	kuli	name=first,surname
Tateová	chyžná	name=surname
Tater	chlap+ovia	name=surname
Tatianin	matkin
Tatran	dub+singular
Tatum	lady	name=first
Tatárka	hrdina	name=surname
Tatárka	žena
Tatárkov	otcov
Tatárková	chyžná	name=surname
Tatárov	otcov
Tatárová	chyžná	name=surname
Tatársko	mesto+gen-long+singular
Tatíček	chlap+drop+ovia	name=surname
Tauber	chlap+ovia	name=surname
Tauberová	chyžná	name=surname
Tavares	chlap+ovia	name=first
Taylorov	otcov
Taylorová	chyžná	name=surname
Tayyip	chlap+ovia	name=first
Taľka	žena+singular	name=place
Taškent	dub+gen-u+ami+singular	name=place
Taškenťan	chlap+ia
Taškenťanov	otcov
Taškenťanová	chyžná
Tašuľa	ulica+gen-í+singular	name=place
Tbilisan	chlap+ovia
Tbilisanov	otcov
Tbilisanová	chyžná
Tchaj-wan	dub+gen-u
Tchajwancov	otcov
Tchajwancová	chyžná
Tchajwanec	chlap+drop
Tchajwanka	žena
Tchajwančan	chlap+ia
Tchajwančanka	žena
Tchajwančanov	otcov
Tchajwančanová	chyžná
Technokov	dub+gen-u+singular
Tecl	chlap+ovia	name=surname
Tedov	otcov
Tedová	chyžná
Teemu	atašé	name=first
Tegucigalpa	žena+singular	name=place
Teheráncov	otcov
Teheráncová	chyžná
Teheránec	chlap+drop
Teheránka	žena
Teheránčan	chlap+ia
Teheránčanka	žena
Teheránčanov	otcov
Teheránčanová	chyžná
Tekolďany	Piešťany	name=place
Tekov	dub+singular	name=place
Tekova	žena+singular
Telavivčan	chlap+ia
Telavivčanov	otcov
Telavivčanová	chyžná
Telice	nožnice
Telince	nožnice+gen-ie	name=place
Temeš	stroj+singular	name=place
Tena	hrdina	name=surname
Tena	žena	name=first
Tenkrát	chlap+ovia	name=surname
Tenčín	dub+gen-u+singular
Teo	dedo	name=first
Teodor	chlap+ovia	name=first
Teodorichov	otcov
Teodorichová	chyžná
Teodorov	otcov
Teodorová	chyžná
Teov	otcov
Teplia	funkcia+singular
Teplica	ulica+singular	name=place
Tepličany	Piešťany	name=place
Teplička	žena+singular	name=place
Tepličky	noviny	name=place
Teplá	chyžná	name=place
Tera	žena	name=first
Terany	Piešťany	name=place
Terence	kuli	name=first
Teresa	žena	name=first
Tereza	žena+singular
Terezka	žena
Teri	lady	name=first
Teriakovce	nožnice+gen-ie	name=place
Terka	žena
Termin	dub+loc-i+singular
Terrence	kuli	name=first
Terri	lady	name=first
Terst	dub+gen-u+singular	name=place
Teréziin	matkin
Terňa	ulica+gen-í+singular	name=place
Teslov	otcov
Teslová	chyžná
Tesly	noviny
Tessa	žena	name=first
Tessin	matkin
Tesálie	vysvedčenie+singular
Tesáre	Tesáre	name=place
Tex	chlap+ovia	name=first
Tešedíkovo	mesto+singular	name=place
Tešmák	dub+gen-u+singular	name=place
Thajcov	otcov
Thajcová	chyžná
Thajčan	chlap+ia
Thajčanov	otcov
Thajčanová	chyžná
Thatcher	chlap+ovia	name=surname
Thea	idea	name=first
Thein	matkin
Thelma	žena	name=first
Theo	dedo	name=first
Theodor	chlap+ovia	name=first
Theodore	kuli	name=first
Theodorin	matkin
Therese	lady	name=first
Theresin	matkin
Theta	žena	name=first
Thiago	dedo	name=first
Thierry	kuli	name=first,surname
Thimphu	menu	name=place
Thom	chlap+ovia	name=first,surname
Thomasov	otcov
Thomasová	chyžná
Thomka	hrdina	name=surname
Thomkov	otcov
Thomková	chyžná	name=surname
Thomová	chyžná	name=surname
Thompsonov	otcov
Thompsonová	chyžná	name=surname
Thomson	chlap+ovia	name=surname
Thomsonová	chyžná	name=surname
Thora	žena	name=first
Thorin	matkin
Thornton	chlap+ovia	name=first,surname
Thorntonová	chyžná	name=surname
Thorov	otcov
Thorová	chyžná
Thorpe	kuli	name=surname
Thorpeová	chyžná	name=surname
Thron	chlap
Thronov	otcov
Thronová	chyžná
Thule	menu	name=place
Thun	chlap+ovia	name=surname
Thunová	chyžná	name=surname
Thurman	chlap+ovia	name=first
Thursagan	chlap
Thursaganov	otcov
Thursaganová	chyžná
Thália	funkcia+singular
Tia	funkcia	name=first
Tiba	žena+singular	name=place
Tibava	žena+singular	name=place
Tiber	dub+gen-u+loc-i+singular
Tibeťan	chlap+ia
Tibeťanka	žena
Tibeťanov	otcov
Tibeťanová	chyžná
Tibor	chlap+ovia	name=first
Tiborov	otcov
Tiborová	chyžná
Tichomír	chlap+ovia	name=first
Tichomírov	otcov
Tichomírová	chyžná
Tichá	chyžná	name=surname
Tichý	hlavný	name=surname
Tiffany	lady	name=first
Tijuana	žena+singular	name=place
Till	chlap+ovia	name=first,surname
Tilly	lady	name=first
Timea	idea	name=first
Timein	matkin
Timek	chlap+drop+ovia	name=surname
Timeková	chyžná	name=surname
Timka	hrdina	name=surname
Timko	dedo	name=surname
Timkov	otcov
Timková	chyžná	name=surname
Timmy	kuli	name=first
Timo	dedo	name=first
Timonov	otcov
Timonová	chyžná
Timor	dub+gen-u+singular
Timoradza	ulica+gen-í+singular	name=place
Timorčanov	otcov
Timorčanová	chyžná
Timotej	chlap+ovia	name=first
Timotejov	otcov
Timotejová	chyžná
Timov	otcov
Timová	chyžná
Tinin	matkin
Tinka	žena
Tino	dedo	name=first
Tipos	dub+gen-u+singular	name=other
Tirana	žena+singular	name=place
Tirolčan	chlap+ia
Tirolčanov	otcov
Tirolčanová	chyžná
Tirpák	chlap+ovia	name=surname
Tirpákov	otcov
Tirpáková	chyžná	name=surname
Tisa	žena+singular
Tisinec	stroj+drop+singular	name=place
Tisov	otcov
Tisovník	dub+singular	name=place
Tisovo	mesto+singular
Tisová	chyžná
Titov	otcov
Titová	chyžná
Tižina	žena+singular	name=place
Tkadlec	chlap+ovia	name=surname
Tkadlecov	otcov
Tkadlecová	chyžná	name=surname
Tkáč	chlap+ovia	name=surname
Tkáčov	otcov
Tkáčová	chyžná	name=surname
Tlmače	okuliare	name=place
Tlustá	chyžná	name=surname
Tlustý	hlavný	name=surname
Tobago	mesto+singular
Tobe	kuli	name=first
Tobiasov	otcov
Tobiasová	chyžná
Tobin	chlap	name=first,surname
Tobinov	otcov
Tobinová	chyžná
Tobiáš	chlap+ovia	name=first
Tobiášov	otcov
Tod	chlap+ovia	name=first
Toddov	otcov
Toddová	chyžná
Togliatti	kuli	name=surname
Togčan	chlap+ia
Togčanov	otcov
Togčanová	chyžná
Toka	žena
Tokaja	ulica+gen-í+singular
Tokajík	dub+singular	name=place
Tokelau	menu	name=place
Tokijčan	chlap+ia
Tokijčanov	otcov
Tokijčanová	chyžná
Tokyo	rádio+singular	name=place
Tolar	chlap+ovia	name=surname
Tolarová	chyžná	name=surname
Toledo	dedo	name=surname
Tolstojov	otcov
Tolstojová	chyžná
Toma	hrdina	name=first,surname
Toman	chlap+ovia	name=surname
Tomana	hrdina	name=surname
Tomanek	chlap+drop+ovia	name=surname
Tomankov	otcov
Tomanková	chyžná	name=surname
Tomanov	otcov
Tomanová	chyžná	name=surname
Tomaník	chlap+ovia	name=surname
Tomaníkov	otcov
Tomaníková	chyžná	name=surname
Tomasz	chlap+ovia	name=first
Tomaň	chlap+ovia	name=surname
Tomaňov	otcov
Tomaňová	chyžná	name=surname
Tomašek	chlap+drop+ovia	name=surname
Tomašeková	chyžná	name=surname
Tomaška	hrdina	name=surname
Tomaško	dedo	name=surname
Tomaškov	otcov
Tomašková	chyžná	name=surname
Tomek	chlap+drop+ovia	name=surname
Tomeková	chyžná	name=surname
Tomeček	chlap+drop+ovia	name=surname
Tomečeková	chyžná	name=surname
Tomečka	hrdina	name=surname
Tomečko	dedo	name=surname
Tomečkov	otcov
Tomečková	chyžná	name=surname
Tomeš	chlap+ovia	name=surname
Tomešová	chyžná	name=surname
Tomi	kuli	name=first,surname
Tomka	hrdina	name=surname
Tomkov	otcov
Tomková	chyžná	name=surname
Tomov	otcov
Tomová	chyžná
Tomsk	dub+gen-u+singular	name=place
Tománek	chlap+drop+ovia	name=surname
Tománeková	chyžná	name=surname
Tománkov	otcov
Tománková	chyžná	name=surname
Tomášek	chlap+drop+ovia	name=surname
Tomášeková	chyžná	name=surname
Tomášik	chlap+ovia	name=surname
Tomášikov	otcov
Tomášikovo	mesto+singular	name=place
Tomášiková	chyžná	name=surname
Tomáška	hrdina	name=surname
Tomáško	dedo	name=surname
Tomáškov	otcov
Tomášková	chyžná	name=surname
Tomášov	dub+singular	name=place
Tomášov	otcov
Tomášovce	nožnice+gen-ie	name=place
Tomášová	chyžná	name=surname
Tomík	chlap	name=surname
Tomíkov	otcov
Tomíková	chyžná
Tomčany	Piešťany	name=place
Tonda	žena	name=first
Tonga	žena+singular	name=place
Tongan	chlap+ovia
Tonganka	žena
Tonganov	otcov
Tonganová	chyžná
Tongatapu	menu	name=place
Tonino	mesto+singular
Tonka	žena+gen-long
Tonkovce	nožnice+gen-ie	name=place
Tonya	funkcia	name=first
Tonžanov	otcov
Tonžanová	chyžná
Topeka	žena
Topinka	hrdina	name=surname
Topinková	chyžná	name=surname
Topič	chlap+ovia	name=surname
Topičová	chyžná	name=surname
Topka	hrdina	name=surname
Topolecká	chyžná	name=place
Topolová	chyžná	name=surname
Topolánek	chlap+drop+ovia	name=surname
Topolánková	chyžná	name=surname
Toporec	stroj+drop+singular	name=place
Topoľa	ulica+gen-í+singular	name=place
Topoľany	Piešťany	name=place
Topoľnica	ulica+singular	name=place
Topoľníky	preteky	name=place
Topoľovka	žena+singular	name=place
Topoľská	chyžná	name=surname
Topoľský	hlavný	name=surname
Topoľčancov	otcov
Topoľčancová	chyžná
Topoľčanec	chlap+drop
Topľa	ulica+gen-í+singular
Tora	žena	name=first
Tori	lady	name=first
Tornaľa	ulica+gen-í+singular	name=place
Toro	dedo	name=surname
Torres	chlap+ovia	name=surname
Torresová	chyžná	name=surname
Tortola	žena+singular	name=place
Torunčan	chlap+ia
Torunčanov	otcov
Torunčanová	chyžná
Toruň	dlaň+singular
Torysa	žena+singular	name=place
Torysky	noviny	name=place
Tottenham	dub+gen-u+singular	name=place
Toufar	chlap+ovia	name=surname
Toufarová	chyžná	name=surname
Toulouse	menu	name=place
Tours	dub+gen-u+singular	name=place
Tovarné	cestovné	name=place
Tovarnícka	žena
Tovarníky	Vajnory	name=place
Townsend	chlap+ovia	name=surname
Townsendová	chyžná	name=surname
Toy	chlap+ovia	name=first,surname
Točnica	ulica+singular	name=place
Tošovská	chyžná	name=surname
Tošovský	hlavný	name=surname
Tožanov	otcov
Tožanová	chyžná
Trace	kuli	name=first
Tracey	chlap+ovia	name=surname
Tracey	lady	name=first
Traceyová	chyžná	name=surname
Tracy	kuli	name=surname
Tracy	lady	name=first
Trakany	Piešťany	name=place
Trakovice	nožnice	name=place
Tram	dub+singular
Tran	chlap+ovia	name=surname
Tranová	chyžná	name=surname
Transylváncov	otcov
Transylváncová	chyžná
Transylvánec	chlap+drop
Transylvánia	funkcia+singular
Transylvánka	žena
Transylvánčan	chlap+ia
Transylvánčanka	žena
Transylvánčanov	otcov
Transylvánčanová	chyžná
Travis	chlap+ovia	name=first,surname
Tre	kuli	name=first
Treasure	lady	name=first
Trebatice	nožnice	name=place
Trebejov	dub+singular	name=place
Trebeľovce	nožnice+gen-ie	name=place
Trebichava	žena+singular	name=place
Trebostovo	mesto+singular	name=place
Trebušovce	nožnice+gen-ie	name=place
Trefil	chlap+ovia	name=surname
Trent	chlap+ovia	name=first
Trenč	stroj+singular	name=place
Trenčan	chlap+ia
Trenčanov	otcov
Trenčanová	chyžná
Trenčianka	žena
Trepec	stroj+drop+singular
Trepáč	stroj+singular
Trevorov	otcov
Trevorová	chyžná
Trevír	dub+gen-u+singular
Trey	chlap+ovia	name=first
Trhovište	srdce+singular	name=place
Trhyňa	ulica+gen-í+singular	name=place
Tribeč	chlap
Tribečov	otcov
Tribečová	chyžná
Trident	dub+gen-u+singular
Trier	dub+gen-u+loc-i+singular	name=place
Trieska	žena+singular	name=place
Triglav	dub+gen-u+singular
Trihlav	dub+gen-u+singular
Trinidad	dub+gen-u+singular
Trinidadčanov	otcov
Trinidadčanová	chyžná
Trinity	kuli	name=first
Tripartitum	centrum+singular
Tripolis	dub+gen-u+singular	name=place
Tripolisan	chlap+ovia
Tripolisanov	otcov
Tripolisanová	chyžná
Tripp	chlap+ovia	name=first
Trish	lady	name=first
Tristanov	otcov
Tristanová	chyžná
Trlík	chlap+ovia	name=surname
Trlíkov	otcov
Trlíková	chyžná	name=surname
Trnavčan	chlap+ia
Trnavčanka	žena
Trnavčanov	otcov
Trnavčanová	chyžná
Trnka	hrdina	name=surname
Trnkov	dub+singular	name=place
Trnkov	otcov
Trnková	chyžná	name=surname
Trnovec	stroj+drop+singular	name=place
Trnovo	mesto+singular	name=place
Trnové	cestovné	name=place
Trnávka	žena+singular	name=place
Troika	žena
Trojačka	žena+singular	name=place
Trojek	chlap+drop+ovia	name=surname
Trojková	chyžná	name=surname
Troy	chlap+ovia	name=first,surname
Tročany	Piešťany	name=place
Trpišovský	hlavný	name=surname
Trpín	dub+singular	name=place
Trstená	chyžná	name=place
Trstené	cestovné	name=place
Trstice	nožnice	name=place
Trstín	dub+singular	name=place
Trstína	žena+singular
Trsťany	Piešťany	name=place
Trub	chlap+ovia	name=surname
Truben	chlap+ovia	name=surname
Trubenov	otcov
Trubenová	chyžná	name=surname
Trubín	dub+singular	name=place
True	kuli	name=first
Trumanov	otcov
Trumanová	chyžná
Trumpov	otcov
Trumpová	chyžná	name=surname
Truska	žena+singular
Trutnov	dub+singular
Trácia	funkcia+singular
Trávnica	ulica+singular	name=place
Trávnik	dub+singular	name=place
Trávník	chlap+ovia	name=surname
Trávníková	chyžná	name=surname
Trávníček	chlap+drop+ovia	name=surname
Trávníčková	chyžná	name=surname
Tríbeč	stroj+singular
Trója	ulica+gen-í+singular
Trójan	chlap+ia
Trójanov	otcov
Trójanová	chyžná
Trčka	hrdina	name=surname
Trčkov	otcov
Trčková	chyžná	name=surname
Tuchyňa	ulica+gen-í+singular	name=place
Tucker	chlap+ovia	name=first,surname
Tuckerová	chyžná	name=surname
Tucson	dub+gen-u+singular	name=place
Tucuman	dub+gen-u+singular	name=place
Tudor	chlap	name=first,surname
Tudorov	otcov
Tudorová	chyžná
Tuhrina	žena+singular	name=place
Tuhár	dub+loc-i+singular	name=place
Tuhárska	žena+singular
Tulia	funkcia+singular
Tulčík	dub+singular	name=place
Tuna	žena+singular
Tunežice	nožnice	name=place
Tunis	dub+gen-u+singular	name=place
Tunisan	chlap+ovia
Tunisanka	žena
Tunisanov	otcov
Tunisanová	chyžná
Tunka	žena
Tupá	chyžná	name=surname,place
Tupý	hlavný	name=surname
Turany	Piešťany	name=place
Turcovce	nožnice+gen-ie	name=place
Turecká	chyžná	name=place
Turekov	otcov
Tureček	chlap+drop+ovia	name=surname
Turečková	chyžná	name=surname
Turianska	žena+singular
Turie	vysvedčenie+singular	name=place
Turkmén	chlap
Turkménka	žena
Turkménov	otcov
Turkménová	chyžná
Turkov	dub+singular	name=place
Turkov	otcov
Turková	chyžná	name=surname
Turku	menu	name=place
Turnerov	otcov
Turnerová	chyžná	name=surname
Turnov	dub+singular
Turná	chyžná	name=place
Turovce	nožnice+gen-ie	name=place
Turová	chyžná	name=place
Turoň	chlap
Turoňov	otcov
Turoňová	chyžná
Turzovka	žena+singular	name=place
Turíce	nožnice
Turík	dub+singular	name=place
Turínka	žena
Turínčan	chlap+ia
Turínčanov	otcov
Turínčanová	chyžná
Turíčky	noviny	name=place
Turček	dub+drop+singular	name=place
Turčianky	noviny	name=place
Turčkov	otcov
Turčková	chyžná	name=surname
Turčok	chlap+drop+ovia	name=surname
Turčok	dub+drop+singular	name=place
Turčoková	chyžná	name=surname
Turňa	ulica+gen-í+singular	name=place
Tuskov	otcov
Tusková	chyžná	name=surname
Tuvalčanov	otcov
Tuvalčanová	chyžná
Tuček	chlap+drop+ovia	name=surname
Tučková	chyžná	name=surname
Tušice	nožnice	name=place
Tužina	žena+singular	name=place
Tvarožec	stroj+drop+singular	name=place
Tvarožná	chyžná	name=place
Tvrdomestice	nožnice	name=place
Tvrdošovce	nožnice+gen-ie	name=place
Tvrdík	chlap+ovia	name=surname
Tvrdíková	chyžná	name=surname
Tvrz	chlap+ovia	name=surname
Tvrzová	chyžná	name=surname
Tycho	dedo	name=first
Tylerov	otcov
Tylerová	chyžná
Tylovo	mesto+singular
Tyra	žena	name=first
Tyson	chlap+ovia	name=first
TÚL	abbreviation
Tália	funkcia+singular
Tánin	matkin
Táľov	dub+gen-u+singular
Táňa	ulica+gen-í+singular	name=first
Téryová	chyžná	name=surname
Tóno	dedo	name=first
Tónov	otcov
Tóthov	otcov
Tôň	dlaň+singular	name=place
Töböréte	nožnice	name=place
Týmová	chyžná	name=surname
Týn	chlap+ovia	name=surname
Tŕnie	vysvedčenie+singular	name=place
Tŕstie	vysvedčenie+singular	name=place
UCI	abbreviation
UCK	abbreviation
UHČ	abbreviation
ULE	abbreviation
UML	abbreviation
UMNO	abbreviation
UN	abbreviation
UNA	abbreviation
UNHCR	abbreviation
UNI	abbreviation
UNICEF	abbreviation
UNNRA	abbreviation
UNPROFOR	abbreviation
UPC	abbreviation
US	abbreviation
USP	abbreviation
USY	abbreviation
UTF	abbreviation
UTO	abbreviation
UVL	abbreviation
Ubľa	ulica+gen-í+singular	name=place
Udavské	cestovné	name=place
Uderiná	chyžná	name=place
Udiča	ulica+gen-í+singular	name=place
Udička	žena+singular	name=place
Udo	dedo	name=first
Uganďan	chlap+ovia
Uganďanov	otcov
Uganďanová	chyžná
Ugo	dedo	name=first
Uh	dub+gen-u+singular
Uher	chlap+ovia	name=surname
Uherce	nožnice+gen-ie	name=place
Uherová	chyžná	name=surname
Uhl	chlap+ovia	name=surname
Uhlisko	mesto+singular
Uhliská	chyžná	name=place
Uhlová	chyžná	name=surname
Uhorka	žena
Uhorov	otcov
Uhorské	cestovné	name=place
Uhrin	chlap+ovia	name=surname
Uhrov	otcov
Uhrovec	stroj+drop+singular	name=place
Uhrová	chyžná
Uhrík	chlap+ovia	name=surname
Uhríkov	otcov
Uhríková	chyžná	name=surname
Uhrín	chlap+ovia	name=surname
Uhrínov	otcov
Uhrínová	chyžná	name=surname
Ujgurov	otcov
Ujgurová	chyžná
Ukrajincov	otcov
Ukrajincová	chyžná
Ulanbátar	dub+gen-u+singular	name=place
Uli	kuli	name=first
Ulič	stroj+singular	name=place
Ulm	dub+gen-u+singular
Uloža	ulica+gen-í+singular	name=place
Ulrichov	otcov
Ulrichová	chyžná
Ulrika	žena
Ulánbátar	dub+gen-u+singular
Ulánbátarčan	chlap+ia
Ulánbátarčanov	otcov
Ulánbátarčanová	chyžná
Umberto	dedo	name=first
Umbria	funkcia+singular
Umová	chyžná
Una	žena	name=first
Underwood	chlap+ovia	name=surname
Underwoodová	chyžná	name=surname
Unger	chlap+ovia	name=surname
Ungerová	chyžná	name=surname
Unique	lady	name=first
Uno	dedo	name=first
Unín	dub+singular	name=place
Upohlav	dub+gen-u+singular	name=place
Uppsala	žena+singular
Uradredia	hrdina
Uradrediov	otcov
Uradrediová	chyžná
Uram	chlap+ovia	name=surname
Uramov	otcov
Uramová	chyžná	name=surname
Uraľsk	dub+gen-u+singular	name=place
Urban	chlap+ovia	name=first,surname
Urbancová	chyžná	name=surname
Urbanec	chlap+drop+ovia	name=surname
Urbanov	otcov
Urbanová	chyžná	name=surname
Urblík	chlap+ovia	name=surname
Urblíkov	otcov
Urblíková	chyžná	name=surname
Urbánek	chlap+drop+ovia	name=surname
Urbánková	chyžná	name=surname
Urmince	nožnice+gen-ie	name=place
Urpín	dub+gen-u+singular
Ursula	žena	name=first
Uruguajcov	otcov
Uruguajcová	chyžná
Uruguajec	chlap+drop
Uruguajka	žena
Uruguajčanov	otcov
Uruguajčanová	chyžná
Urumči	menu	name=place
Urán	dub+gen-u+singular
Uršula	žena+singular
Uršulin	matkin
Uršuľa	ulica+singular	name=first
Ushuaia	funkcia+singular	name=place
Utekáč	stroj+singular	name=place
Utrecht	dub+gen-u+singular
Utíkal	chlap+ovia	name=surname
Uvízl	chlap+ovia	name=surname
Uwe	kuli	name=first
Uzbekov	otcov
Uzbeková	chyžná
Uzbečka	žena
Uzel	chlap+ovia	name=surname
Uzovce	nožnice+gen-ie	name=place
Učník	chlap
Učníkov	otcov
Učníková	chyžná
Uľanka	žena+singular	name=place
Uľjanovsk	dub+gen-u+singular	name=place
Uňatín	dub+singular	name=place
Užhorod	dub+gen-u+singular	name=place
Užhorodčan	chlap+ia
Užhorodčanov	otcov
Užhorodčanová	chyžná
VA	abbreviation
VAD	abbreviation
VB	abbreviation
VC	abbreviation
VD	abbreviation
VET	abbreviation
VGA	abbreviation
VHJ	abbreviation
VHS	abbreviation
VHV	abbreviation
VII	abbreviation
VIII	abbreviation
VK	abbreviation
VKP	abbreviation
VKV	abbreviation
VM	abbreviation
VN	abbreviation
VOL	abbreviation
VP	abbreviation
VPN	abbreviation
VPP	abbreviation
VRAM	abbreviation
VS	abbreviation
VSA	abbreviation
VSFZ	abbreviation
VSP	abbreviation
VSR	abbreviation
VSS	abbreviation
VSŽ	abbreviation
VTJ	abbreviation
VTV	abbreviation
VUML	abbreviation
VV	abbreviation
VW	abbreviation
VZ	abbreviation
VZN	abbreviation
Vacek	chlap+drop+ovia	name=surname
Vackov	otcov
Vacková	chyžná	name=surname
Vacov	dub+gen-u+singular
Vaculík	chlap+ovia	name=surname
Vaculíková	chyžná	name=surname
Vadimov	otcov
Vadimová	chyžná
Vadina	žena+singular
Vadičov	dub+singular	name=place
Vaduz	dub+gen-u+singular	name=place
Vagrinec	stroj+drop+singular	name=place
Vajanská	chyžná	name=surname
Vajcik	chlap+ovia	name=surname
Vajcikov	otcov
Vajciková	chyžná	name=surname
Vajcík	chlap+ovia	name=surname
Vajcíkov	otcov
Vajcíková	chyžná	name=surname
Vajda	hrdina	name=surname
Vajdov	otcov
Vajdová	chyžná	name=surname
Vajka	žena+singular	name=place
Vajkovce	nožnice+gen-ie	name=place
Vajnory	Vajnory	name=place
Vajsková	chyžná	name=place
Vala	hrdina	name=surname
Valach	chlap+ovia	name=surname
Valachov	otcov
Valachovič	chlap+ovia	name=surname
Valachovičov	otcov
Valachovičová	chyžná	name=surname
Valachová	chyžná	name=surname
Valaliky	Vajnory	name=place
Valaská	chyžná	name=place
Valaškovce	nožnice+gen-ie	name=place
Valencijčan	chlap+ia
Valencijčanov	otcov
Valencijčanová	chyžná
Valenta	hrdina	name=surname
Valentin	chlap+ovia	name=first,surname
Valentina	žena	name=first,surname
Valentine	kuli	name=surname
Valentine	lady	name=first
Valentino	dedo	name=first,surname
Valentinová	chyžná	name=surname
Valentov	otcov
Valentovce	nožnice+gen-ie	name=place
Valentová	chyžná	name=surname,place
Valentín	chlap+ovia	name=first,surname
Valentína	žena+singular	name=first
Valentínin	matkin
Valentínov	otcov
Valentínová	chyžná	name=surname
Valera	žena+singular
Valeria	funkcia	name=first
Valerie	lady	name=first
Valeriin	matkin
Valerij	chlap+ovia	name=first
Valeš	chlap+ovia	name=surname
Valešová	chyžná	name=surname
Valice	nožnice	name=place
Valkov	otcov
Valkovce	nožnice+gen-ie	name=place
Valle	kuli	name=surname
Valleová	chyžná	name=surname
Vallov	otcov
Vallová	chyžná	name=surname
Valo	dedo	name=surname
Valov	otcov
Valová	chyžná	name=surname
Valtr	chlap+ovia	name=surname
Valtrová	chyžná	name=surname
Valušek	chlap+drop+ovia	name=surname
Valušeková	chyžná	name=surname
Valuška	hrdina	name=surname
Valuškov	otcov
Valušková	chyžná	name=surname
Valverde	kuli	name=surname
Valášek	chlap+drop+ovia	name=surname
Valášková	chyžná	name=surname
Valér	chlap+ovia	name=first
Valéria	funkcia+singular	name=first
Valériin	matkin
Valérov	otcov
Valérová	chyžná
Valíček	chlap+drop+ovia	name=surname
Valíčeková	chyžná	name=surname
Valíčkov	otcov
Valíčková	chyžná	name=surname
Valón	chlap
Valónov	otcov
Valónová	chyžná
Valča	ulica+gen-í+singular	name=place
Vance	kuli	name=first,surname
Vanceová	chyžná	name=surname
Vanda	žena+singular	name=first
Vandas	chlap+ovia	name=surname
Vandasová	chyžná	name=surname
Vandin	matkin
Vanek	chlap+drop+ovia	name=surname
Vaneková	chyžná	name=surname
Vanesa	žena+gen-bare+singular	name=first
Vanesin	matkin
Vanessin	matkin
Vaniškovce	nožnice+gen-ie	name=place
Vankov	otcov
Vanková	chyžná	name=surname
Vanuatčanov	otcov
Vanuatčanová	chyžná
Vaníček	chlap+drop+ovia	name=surname
Vaníčková	chyžná	name=surname
Vančura	hrdina	name=surname
Vančurová	chyžná	name=surname
Varadka	žena+singular	name=place
Varechovce	nožnice+gen-ie	name=place
Vargas	chlap+ovia	name=surname
Vargasová	chyžná	name=surname
Vargov	otcov
Vargová	chyžná	name=surname
Varhaňovce	nožnice+gen-ie	name=place
Varín	dub+singular	name=place
Varšavčan	chlap+ia
Varšavčanov	otcov
Varšavčanová	chyžná
Vasco	dedo	name=first
Vasil	chlap+ovia	name=first
Vasilijov	otcov
Vasilijová	chyžná
Vasilov	otcov
Vasilová	chyžná
Vasiľ	chlap+ovia
Vasiľov	dub+singular	name=place
Vasiľov	otcov
Vasiľová	chyžná
Vaska	hrdina	name=surname
Vasko	dedo	name=surname
Vaskov	otcov
Vasková	chyžná	name=surname
Vasyl	chlap+ovia	name=first
Vasylov	otcov
Vaughan	chlap+ovia	name=surname
Vaughn	chlap+ovia	name=first,surname
Vaughnová	chyžná	name=surname
Vavrečka	žena+singular	name=place
Vavrincov	otcov
Vavrincová	chyžná	name=surname
Vavrinecová	chyžná	name=surname
Vavrišovo	mesto+singular	name=place
Vavrov	otcov
Vavrová	chyžná
Vaďovce	nožnice+gen-ie	name=place
Vaľa	ulica+gen-í+singular
Vaľkovo	mesto+singular	name=place
Vaľkovňa	ulica+gen-í+singular	name=place
Vaňková	chyžná	name=surname
Vaňovka	žena+singular	name=place
Vašeková	chyžná	name=surname
Vaška	hrdina	name=surname
Vaško	dedo	name=surname
Vaškov	otcov
Vašková	chyžná	name=surname
Vašut	chlap+ovia	name=surname
Vašutová	chyžná	name=surname
Vašák	chlap+ovia	name=surname
Vašáková	chyžná	name=surname
Vašíček	chlap+drop+ovia	name=surname
Vašíčková	chyžná	name=surname
Važec	stroj+drop+singular	name=place
Vdovin	chlap
Vdovinov	otcov
Vdovinová	chyžná
Veber	chlap+ovia	name=surname
Veberová	chyžná	name=surname
Vechec	stroj+drop+singular	name=place
Vedral	chlap+ovia	name=surname
Vedralová	chyžná	name=surname
Vega	hrdina	name=surname
Vega	žena	name=first
Vegová	chyžná	name=surname
Vejražka	hrdina	name=surname
Vejvoda	hrdina	name=surname
Vejvodová	chyžná	name=surname
Velehrad	dub+gen-u+singular
Veličná	chyžná	name=place
Velká	chyžná	name=surname
Velký	hlavný	name=surname
Velušovce	nožnice+gen-ie	name=place
Velčice	nožnice	name=place
Velďák	chlap+ovia	name=surname
Velďákov	otcov
Velďáková	chyžná	name=surname
Vendelin	chlap
Vendelinov	otcov
Vendelinová	chyžná
Vendelín	chlap+ovia	name=first
Vendelínov	otcov
Vendelínová	chyžná
Venezia	funkcia+singular
Venezuelčan	chlap+ia
Venezuelčanov	otcov
Venezuelčanová	chyžná
Venice	lady	name=first
Venus	lady	name=first
Verde	lady	name=first
Verešová	chyžná	name=surname
Vergíliov	otcov
Vergíliová	chyžná
Vergílius	chlap+classical+ovia
Vergíliusov	otcov
Verin	matkin
Verner	chlap+ovia	name=first,surname
Vernerová	chyžná	name=surname
Vernon	chlap+ovia	name=first
Vernár	dub+loc-i+singular	name=place
Verona	žena+singular	name=first
Veronica	ulica+gen-í	name=first
Veronikin	matkin
Versace	kuli	name=surname
Versatil	dub+gen-u+singular
Verso	mesto+singular
Vesel	chlap+ovia	name=surname
Veselka	hrdina	name=surname
Veselková	chyžná	name=surname
Veselov	otcov
Veselovská	chyžná	name=surname
Veselovský	hlavný	name=surname
Veselová	chyžná	name=surname
Veselá	chyžná	name=surname,place
Veselé	cestovné	name=place
Vesna	žena+singular	name=first
Vesnin	matkin
Vespa	hrdina	name=surname
Vestenice	nožnice	name=place
Veterník	chlap+ovia	name=surname
Veterníkov	otcov
Veterníková	chyžná	name=surname
Veverka	hrdina	name=surname
Veverková	chyžná	name=surname
Večelkov	dub+singular	name=place
Večerka	hrdina	name=surname
Večerková	chyžná	name=surname
Veľaty	Vajnory	name=place
Veľkrop	dub+gen-u+singular	name=place
Veľká	chyžná	name=place
Veľopolie	vysvedčenie+singular	name=place
Vic	chlap+ovia	name=first
Vicen	chlap+ovia	name=surname
Vicena	hrdina	name=surname
Vicenov	otcov
Vicenová	chyžná	name=surname
Vicente	kuli	name=first,surname
Vichr	chlap+ovia	name=surname
Vichrová	chyžná	name=surname
Vicki	lady	name=first
Vicky	lady	name=first
Victoriin	matkin
Victorov	otcov
Victorová	chyžná
Victory	kuli	name=surname
Victory	lady	name=first
Vida	hrdina	name=surname
Vida	žena	name=first
Vidal	chlap+ovia	name=first,surname
Vidalová	chyžná	name=surname
Vidin	matkin
Vidiná	chyžná	name=place
Vidličková	chyžná
Vidlák	chlap+ovia	name=surname
Vidláková	chyžná	name=surname
Vidov	otcov
Vidovany	Piešťany	name=place
Vidová	chyžná	name=surname,place
Viedenčanka	žena
Viedenčanov	otcov
Viedenčanová	chyžná
Vienna	žena+singular	name=place
Vientian	dub+gen-u+singular	name=place
Vientiančan	chlap+ia
Vientiančanov	otcov
Vientiančanová	chyžná
Vierin	matkin
Vierka	žena
Vieroslava	žena+singular	name=first
Vieroslavin	matkin
Vieska	žena+singular	name=place
Vietnamcov	otcov
Vietnamcová	chyžná
Vietnamka	žena
Vig	chlap+ovia	name=surname
Vigo	dedo	name=first
Vihorlat	dub+gen-u+ami+singular
Vik	chlap+ovia	name=surname
Vikartovce	nožnice+gen-ie	name=place
Vikingov	otcov
Vikingová	chyžná
Viková	chyžná	name=surname
Viktor	chlap+ovia	name=first
Viktorov	otcov
Viktorová	chyžná
Viktorín	dub+singular
Viktóriin	matkin
Vilhelmová	chyžná	name=surname
Viliam	chlap+ovia	name=first
Viliamov	otcov
Viliamová	chyžná
Villa	hrdina	name=surname
Villa	žena	name=first
Ville	kuli	name=first
Vilma	žena+singular	name=first
Vilmin	matkin
Vilniusan	chlap+ovia
Vilniusanov	otcov
Vilniusanová	chyžná
Vilémov	otcov
Vilémová	chyžná
Vincenc	chlap+ovia	name=surname
Vincencová	chyžná	name=surname
Vincent	chlap+ovia	name=first
Vincentka	žena
Vincentov	otcov
Vincentová	chyžná
Vincenzo	dedo	name=first
Vinciová	chyžná	name=surname
Vincze	kuli	name=surname
Vinczeová	chyžná	name=surname
Vinica	ulica+singular	name=place
Vinice	nožnice	name=place
Viničky	noviny	name=place
Viničné	cestovné	name=place
Vinnie	lady	name=first
Vinné	cestovné	name=place
Vinodol	dub+gen-u+singular	name=place
Vinohrady	preteky	name=place
Vinohrádok	dub+drop+gen-u+singular	name=place
Vinosady	Vajnory	name=place
Viola	žena+singular	name=first
Violin	matkin
Violín	dub+singular	name=place
Virgil	chlap+ovia	name=first
Virginia	funkcia	name=first
Virginie	lady	name=first
Virgínska	žena+singular
Virt	dub+gen-u+singular	name=place
Visla	žena+singular
Vislanka	žena+singular	name=place
Vislava	žena+singular	name=place
Visolaje	nožnice+gen-í	name=place
Vitanová	chyžná	name=place
Vito	dedo	name=first
Vittorio	dedo	name=first
Vitálišovce	nožnice+gen-ie	name=place
Vitásek	chlap+drop+ovia	name=surname
Vitásková	chyžná	name=surname
Viva	žena	name=first
Vivaldi	kuli	name=surname
Vivian	lady	name=first
Viviane	lady	name=first
Vivienne	lady	name=first
Vištuk	dub+gen-u+singular	name=place
Višňov	dub+singular	name=place
Višňovská	chyžná	name=surname
Višňovský	hlavný	name=surname
Višňové	cestovné	name=place
Vlach	chlap+ovia	name=surname
Vlachov	otcov
Vlachovič	chlap+ovia	name=surname
Vlachovičov	otcov
Vlachovičová	chyžná	name=surname
Vlachovo	mesto+singular	name=place
Vlachová	chyžná	name=surname
Vlachy	Vajnory	name=place
Vladimir	chlap+ovia	name=first
Vladimír	chlap+ovia	name=first
Vladimíra	žena	name=first
Vladimírin	matkin
Vladimírov	otcov
Vladimírová	chyžná
Vladislav	chlap+ovia	name=first
Vladislavov	otcov
Vladislavová	chyžná
Vladislavy	noviny
Vladivostok	dub+gen-u+singular	name=place
Vladiča	ulica+gen-í+singular	name=place
Vladka	žena
Vladov	otcov
Vladová	chyžná
Vlasta	žena+singular	name=first
Vlastimilov	otcov
Vlastimilová	chyžná
Vlastin	matkin
Vlastislav	chlap
Vlastislavov	otcov
Vlastislavová	chyžná
Vlasák	chlap+ovia	name=surname
Vlasáková	chyžná	name=surname
Vlača	ulica+gen-í+singular	name=place
Vlačianska	žena+singular
Vlašky	noviny	name=place
Vlk	chlap+ovia	name=surname
Vlkanovo	mesto+singular	name=place
Vlkanová	chyžná	name=place
Vlkas	dub+gen-u+singular	name=place
Vlkov	dub+singular	name=place
Vlkov	otcov
Vlkovce	nožnice+gen-ie	name=place
Vlková	chyžná	name=surname,place
Vlky	preteky	name=place
Vlkyňa	ulica+gen-í+singular	name=place
Vlnka	hrdina	name=surname
Vlnkov	otcov
Vlnková	chyžná	name=surname
Vlnová	chyžná	name=surname
Vlára	žena+singular
Vlásek	chlap+drop+ovia	name=surname
Vlčany	Piešťany	name=place
Vlčkov	otcov
Vlčkovany	Piešťany	name=place
Vlčkovce	nožnice+gen-ie	name=place
Vlčkovo	mesto+singular	name=place
Vlčková	chyžná	name=surname
Vlčovo	mesto+singular	name=place
Voderady	Vajnory+gen-long	name=place
Vodrážka	hrdina	name=surname
Vodrážková	chyžná	name=surname
Vogel	chlap+ovia	name=surname
Vogelová	chyžná	name=surname
Vojka	žena+singular	name=place
Vojkovce	nožnice+gen-ie	name=place
Vojnatina	žena+singular	name=place
Vojta	hrdina	name=surname
Vojtech	chlap+ovia	name=first
Vojtechov	otcov
Vojtechovce	nožnice+gen-ie	name=place
Vojtechová	chyžná
Vojtek	chlap+drop+ovia	name=surname
Vojteková	chyžná	name=surname
Vojtka	hrdina	name=surname
Vojtko	dedo	name=surname
Vojtkov	otcov
Vojtková	chyžná	name=surname
Vojtovce	nožnice+gen-ie	name=place
Vojtová	chyžná	name=surname
Vojty	Vajnory	name=place
Vojtíšek	chlap+drop+ovia	name=surname
Vojtíškov	otcov
Vojtíšková	chyžná	name=surname
Vojtěchov	otcov
Vojtěchová	chyžná
Vojvodina	žena+singular
Vojvodincov	otcov
Vojvodincová	chyžná
Vojvodinec	chlap+drop
Vojvodinka	žena
Vojvodinčan	chlap+ia
Vojvodinčanka	žena
Vojvodinčanov	otcov
Vojvodinčanová	chyžná
Voják	chlap+ovia	name=surname
Vojáček	chlap+drop+ovia	name=surname
Vojáčková	chyžná	name=surname
Vojčice	nožnice	name=place
Vojňany	Piešťany	name=place
Vokoun	chlap+ovia	name=surname
Voldemortov	otcov
Voldemortová	chyžná
Volek	chlap+drop+ovia	name=surname
Volena	hrdina	name=surname
Volf	chlap+ovia	name=surname
Volfová	chyžná	name=surname
Volgograd	dub+gen-u+singular	name=place
Volica	ulica+singular	name=place
Volker	chlap+ovia	name=first
Volkov	otcov
Volkovce	nožnice+gen-ie	name=place
Volková	chyžná	name=surname
Volová	chyžná	name=place
Vomáčka	hrdina	name=surname
Vomáčková	chyžná	name=surname
Vondra	hrdina	name=surname
Vondrka	hrdina	name=surname
Vondroušová	chyžná	name=surname
Vondrová	chyžná	name=surname
Vondruška	hrdina	name=surname
Vondrušková	chyžná	name=surname
Vondrák	chlap+ovia	name=surname
Vondráková	chyžná	name=surname
Vondráček	chlap+drop+ovia	name=surname
Vondráčková	chyžná	name=surname
Vorel	chlap+ovia	name=surname
Vorlíček	chlap+drop+ovia	name=surname
Vorlíčková	chyžná	name=surname
Voronež	dlaň+singular
Voronežan	chlap+ia
Voronežanov	otcov
Voronežanová	chyžná
Voráček	chlap+drop+ovia	name=surname
Voráčková	chyžná	name=surname
Voráčová	chyžná	name=surname
Vos	chlap+ovia	name=surname
Voskár	chlap
Voskárov	otcov
Voskárová	chyžná
Vosová	chyžná	name=surname
Vostok	dub+gen-u+singular	name=place
Vostrá	chyžná	name=surname
Vostrý	hlavný	name=surname
Votava	hrdina	name=surname
Votavová	chyžná	name=surname
Votruba	hrdina	name=surname
Votrubová	chyžná	name=surname
Vozar	chlap+ovia	name=surname
Vozarov	otcov
Vozarová	chyžná	name=surname
Vozka	hrdina	name=surname
Voznica	ulica+singular	name=place
Vozokany	Piešťany	name=place
Vozár	chlap+ovia	name=surname
Vozárov	otcov
Vozárová	chyžná	name=surname
Voľa	ulica+gen-í+singular	name=place
Vošková	chyžná
Voštinár	chlap
Voštinárov	otcov
Voštinárová	chyžná
Vrabcov	otcov
Vrabcová	chyžná	name=surname
Vrabec	chlap+drop+ovia	name=surname
Vrablec	chlap+ovia	name=surname
Vrablecov	otcov
Vrablecová	chyžná	name=surname
Vrakuňa	ulica+gen-í+singular	name=place
Vrakúň	stroj+singular	name=place
Vranie	vysvedčenie+singular	name=place
Vratislav	chlap+ovia	name=first
Vratislavov	otcov
Vratislavová	chyžná
Vratko	dedo	name=first
Vratkov	otcov
Vratková	chyžná
Vrbany	Piešťany	name=place
Vrbata	hrdina	name=surname
Vrbatová	chyžná	name=surname
Vrbica	ulica+singular	name=place
Vrbina	žena+singular	name=place
Vrbnica	ulica+singular	name=place
Vrbov	dub+singular	name=place
Vrbovce	nožnice+gen-ie	name=place
Vrbovci	Habsburgovci
Vrbovka	žena+singular	name=place
Vrbovok	dub+drop+singular	name=place
Vrbová	chyžná	name=place
Vrchdobroč	stroj+singular	name=place
Vrchpredmier	dub+loc-i+singular	name=place
Vrchrieka	žena+singular	name=place
Vrchslatina	žena+singular	name=place
Vrchteplá	chyžná	name=place
Vretenička	žena
Vroclav	dub+gen-u+singular	name=place
Vroclavčan	chlap+ia
Vroclavčanov	otcov
Vroclavčanová	chyžná
Vrtal	chlap+ovia	name=surname
Vrtil	chlap
Vrtilov	otcov
Vrtilová	chyžná
Vrtižer	dub+loc-i+singular	name=place
Vrábeľ	chlap+drop+ovia	name=surname
Vrábľov	otcov
Vrábľová	chyžná	name=surname
Vrádište	srdce+singular	name=place
Vrána	hrdina	name=surname
Vránov	otcov
Vránová	chyžná	name=surname
Vrátna	žena+singular
Vrátná	chyžná	name=surname
Vrátný	hlavný	name=surname
Vrícko	mesto+singular	name=place
Vršatec	stroj+drop+singular
Vršek	chlap+drop+ovia	name=surname
Vsetín	dub+gen-u+singular	name=place
Vtáčkovce	nožnice+gen-ie	name=place
Vulgáta	žena+singular
Vulkán	dub+gen-u+singular
Vybíral	chlap+ovia	name=surname
Vybíralová	chyžná	name=surname
Vybúchanec	stroj+drop+singular	name=place
Vychylovka	žena+singular	name=place
Vydarená	chyžná	name=surname
Vydarený	hlavný	name=surname
Vydrany	Piešťany	name=place
Vydraň	dlaň+singular	name=place
Vydrná	chyžná	name=place
Vydrník	dub+singular	name=place
Vydrovo	mesto+singular	name=place
Vydržel	chlap+ovia	name=surname
Vydumanec	stroj+drop+singular	name=place
Vyhlídka	hrdina	name=surname
Vyhlídková	chyžná	name=surname
Vyhne	nožnice+gen-í	name=place
Vykoupil	chlap+ovia	name=surname
Vysloužil	chlap+ovia	name=surname
Vysloužilová	chyžná	name=surname
Vysoká	chyžná	name=place
Vysočany	Piešťany	name=place
Vyšehrad	dub+gen-u+singular
Vyšehradné	cestovné	name=place
Vyškov	otcov
Vyškovce	nožnice+gen-ie	name=place
Vyšné	cestovné	name=place
VÚC	abbreviation
Vácha	hrdina	name=surname
Váchal	chlap+ovia	name=surname
Váchalová	chyžná	name=surname
Váchová	chyžná	name=surname
Václav	chlap+ovia	name=first
Václavek	chlap+drop+ovia	name=surname
Václavka	žena
Václavková	chyžná	name=surname
Václavov	otcov
Václavová	chyžná
Václavík	chlap+ovia	name=surname
Václavíková	chyžná	name=surname
Vágner	chlap+ovia	name=surname
Vágnerová	chyžná	name=surname
Váhovce	nožnice+gen-ie	name=place
Válek	chlap+drop+ovia	name=surname
Válka	hrdina	name=surname
Válková	chyžná	name=surname
Vápeník	chlap
Vápeník	dub+singular	name=place
Vápeníkov	otcov
Vápeníková	chyžná
Váska	hrdina	name=surname
Váskov	otcov
Vásková	chyžná	name=surname
Vávra	hrdina	name=surname
Vávrová	chyžná	name=surname
Váňa	hrdina	name=surname
Váňová	chyžná	name=surname
Vážná	chyžná	name=surname
Vážný	hlavný	name=surname
Vék	dub+gen-u+singular	name=place
Vévoda	hrdina	name=surname
Vévodová	chyžná	name=surname
Véč	stroj+singular	name=place
Vícha	hrdina	name=surname
Víchová	chyžná	name=surname
Vídeňská	chyžná	name=surname
Vídeňský	hlavný	name=surname
Vítek	chlap+drop+ovia	name=surname
Vítkov	otcov
Vítkovce	nožnice+gen-ie	name=place
Vítková	chyžná	name=surname
Vítov	otcov
Vítová	chyžná	name=surname
Vízek	chlap+drop+ovia	name=surname
Víšek	chlap+drop+ovia	name=surname
Víšková	chyžná	name=surname
Víťaz	dub+gen-u+singular	name=place
Víťazoslav	chlap+ovia	name=first
Víťazoslava	žena+singular
Víťazoslavov	otcov
Víťazoslavová	chyžná
Víťazovce	nožnice+gen-ie	name=place
Výborná	chyžná	name=place
Východná	chyžná	name=place
Východosibírska	žena+singular
Výkrmcovia	funkcia+singular
Výrava	žena+singular	name=place
Výtisk	chlap+ovia	name=surname
Výčapky	noviny	name=place
Výčapy	Vajnory	name=place
Výšek	chlap+drop+ovia	name=surname
Výškov	otcov
Výšková	chyžná	name=surname
Včelince	nožnice+gen-ie	name=place
Včelinec	stroj+drop+singular	name=place
Včelka	hrdina	name=surname
Včeláre	Tesáre	name=place
Věrin	matkin
Vŕbovec	stroj+drop+singular	name=place
VŠA	abbreviation
VŠDS	abbreviation
VŠMU	abbreviation
VŠVU	abbreviation
Všelínce	nožnice
WAP	abbreviation
WN	abbreviation
WRC	abbreviation
WTC	abbreviation
WWW	abbreviation
WXN	abbreviation
WYSE	abbreviation
Wade	kuli	name=first,surname
Wadeová	chyžná	name=surname
Wagnerov	otcov
Wagnerová	chyžná	name=surname
Wake	menu	name=place
Wakefield	dub+gen-u+singular	name=place
Wald	chlap+ovia	name=surname
Waldemar	chlap+ovia	name=first
Waldo	dedo	name=first
Waldová	chyžná	name=surname
Walesanka	žena
Walesanov	otcov
Walesanová	chyžná
Walker	chlap+ovia	name=first,surname
Walkerová	chyžná	name=surname
Wall	chlap+ovia	name=surname
Wallace	kuli	name=first,surname
Wallaceová	chyžná	name=surname
Wallis	chlap+ovia	name=surname
Wallis	dub+gen-u+singular	name=place
Wallisová	chyžná	name=surname
Wallová	chyžná	name=surname
Walls	chlap+ovia	name=surname
Wally	kuli	name=first
Walsh	chlap+ovia	name=surname
Walshová	chyžná	name=surname
Walt	chlap+ovia	name=first
Walterov	otcov
Walterová	chyžná
Walters	chlap+ovia	name=surname
Waltersová	chyžná	name=surname
Walther	chlap+ovia	name=first
Walton	chlap+ovia	name=first,surname
Waltonová	chyžná	name=surname
Wanda	žena	name=first
Wang	chlap+ovia	name=surname
Wangová	chyžná	name=surname
Ward	chlap+ovia	name=first,surname
Warda	žena	name=first
Wardová	chyžná	name=surname
Warholov	otcov
Warholová	chyžná
Warner	chlap+ovia	name=first,surname
Warnerová	chyžná	name=surname
Warren	chlap+ovia	name=first,surname
Warrenová	chyžná	name=surname
Warrior	chlap+ovia	name=surname
Wash	chlap+ovia	name=first
Washingtončan	chlap+ia
Washingtončanka	žena
Washingtončanov	otcov
Washingtončanová	chyžná
Waters	chlap+ovia	name=surname
Watersová	chyžná	name=surname
Watkins	chlap+ovia	name=surname
Watkinsová	chyžná	name=surname
Watsonov	otcov
Watsonová	chyžná
Watts	chlap+ovia	name=surname
Wattsová	chyžná	name=surname
Wau	menu	name=place
Waverly	kuli	name=first
Wayne	kuli	name=first
Weasleyová	chyžná	name=surname
Weaver	chlap+ovia	name=first,surname
Weaverová	chyžná	name=surname
Webb	chlap+ovia	name=first,surname
Webbová	chyžná	name=surname
Webster	chlap+ovia	name=first,surname
Websterová	chyžná	name=surname
Weeks	chlap+ovia	name=surname
Weigl	chlap+ovia	name=surname
Weir	chlap+ovia	name=surname
Weirová	chyžná	name=surname
Weiss	chlap+ovia	name=surname
Weissová	chyžná	name=surname
Welch	chlap+ovia	name=surname
Welchová	chyžná	name=surname
Weller	chlap+ovia	name=surname
Wellerová	chyžná	name=surname
Wellington	chlap+ovia	name=first
Wells	chlap+ovia	name=first,surname
Wellsová	chyžná	name=surname
Wendy	lady	name=first
Wenger	chlap+ovia	name=surname
Werner	chlap+ovia	name=first,surname
Wernerová	chyžná	name=surname
Wes	chlap+ovia	name=first
Wesley	chlap+ovia	name=first
West	chlap+ovia	name=first,surname
Westminster	dub+gen-u+loc-i+singular	name=place
Weston	chlap+ovia	name=first,surname
Westonová	chyžná	name=surname
Westová	chyžná	name=surname
Wheeler	chlap+ovia	name=first,surname
Wheelerová	chyžná	name=surname
Whitaker	chlap+ovia	name=surname
Whitakerová	chyžná	name=surname
White	kuli	name=surname
Whitehorse	menu	name=place
Whiteová	chyžná	name=surname
Whitley	lady	name=first
Whitney	chlap+ovia	name=surname
Whitney	lady	name=first
Whitneyová	chyžná	name=surname
Wiener	chlap+ovia	name=surname
Wienerová	chyžná	name=surname
Wiesner	chlap+ovia	name=surname
Wiesnerová	chyžná	name=surname
Wilbur	chlap+ovia	name=first
Wilcox	chlap+ovia	name=surname
Wild	chlap+ovia	name=surname
Wildová	chyžná	name=surname
Wiley	chlap+ovia	name=first,surname
Wilfried	chlap+ovia	name=first
Wilhelm	chlap+ovia	name=first,surname
Wilhelmová	chyžná	name=surname
Wilkins	chlap+ovia	name=surname
Wilkinson	chlap+ovia	name=surname
Wilkinsonová	chyžná	name=surname
Will	chlap+ovia	name=first,surname
Willa	žena	name=first
Willard	chlap+ovia	name=first
Willem	chlap+ovia	name=first
Willi	kuli	name=first
Williamov	otcov
Williamová	chyžná
Williamson	chlap+ovia	name=surname
Williamsonová	chyžná	name=surname
Williamsov	otcov
Williamsová	chyžná	name=surname
Willie	kuli	name=first
Willis	chlap+ovia	name=first,surname
Willisová	chyžná	name=surname
Willová	chyžná	name=surname
Willow	lady	name=first
Wilsonov	otcov
Wilsonová	chyžná	name=surname
Wimmer	chlap+ovia	name=surname
Wimmerová	chyžná	name=surname
Windhoek	dub+gen-u+singular	name=place
Windows	dub+gen-u+mi+singular
Windsor	dub+gen-u+singular	name=place
Winfried	chlap+ovia	name=first
Winifred	chlap+ovia	name=first
Winkler	chlap+ovia	name=surname
Winklerová	chyžná	name=surname
Winnie	lady	name=first
Winnipeg	dub+gen-u+singular	name=place
Winstonov	otcov
Winstonová	chyžná
Winter	chlap+ovia	name=surname
Winter	lady	name=first
Winterová	chyžná	name=surname
Winton	chlap+ovia	name=first
Wise	kuli	name=surname
Wojciech	chlap+ovia	name=first
Wolf	chlap+ovia	name=first,surname
Wolfe	kuli	name=surname
Wolff	chlap+ovia	name=surname
Wolffová	chyžná	name=surname
Wolfgangov	otcov
Wolfgangová	chyžná
Wolfová	chyžná	name=surname
Wolfram	chlap+ovia	name=first
Wolfsburg	dub+gen-u+singular	name=place
Wolker	chlap+drop
Wolkerov	otcov
Wolkrov	otcov
Wolkrová	chyžná
Wong	chlap+ovia	name=first,surname
Wongová	chyžná	name=surname
Wood	chlap+ovia	name=first,surname
Woodová	chyžná	name=surname
Woodrow	chlap+ovia	name=first
Woods	chlap+ovia	name=surname
Woodsová	chyžná	name=surname
Woodward	chlap+ovia	name=surname
Woodwardová	chyžná	name=surname
Woody	kuli	name=first
Worth	chlap+ovia	name=first
Wozniak	chlap+ovia	name=surname
Wozniaková	chyžná	name=surname
Wright	chlap+ovia	name=first,surname
Wrightová	chyžná	name=surname
Wyatt	chlap+ovia	name=first,surname
Wyattová	chyžná	name=surname
Wágner	chlap+ovia	name=surname
Wágnerová	chyžná	name=surname
XCU	abbreviation
XD	abbreviation
XDR	abbreviation
XEU	abbreviation
XF	abbreviation
XH	abbreviation
XI	abbreviation
XII	abbreviation
XIII	abbreviation
XIV	abbreviation
XIX	abbreviation
XL	abbreviation
XN	abbreviation
XP	abbreviation
XT	abbreviation
XTN	abbreviation
XV	abbreviation
XVI	abbreviation
XVII	abbreviation
XVIII	abbreviation
XX	abbreviation
XXL	abbreviation
XY	abbreviation
Xandra	žena+singular
Xaver	chlap+ovia	name=first
Xaverov	otcov
Xavierov	otcov
Xavierová	chyžná
Xena	žena	name=first
Xenofón	chlap+ovia
Xenofónov	otcov
Xenofónová	chyžná
Xerxes	chlap
Xerxesov	otcov
Xerxesová	chyžná
Xénia	funkcia+singular	name=first
Xéniin	matkin
YB	abbreviation
YWCA	abbreviation
Yakutat	dub+gen-u+singular	name=place
Yan	chlap+ovia	name=first
Yang	chlap+ovia	name=surname
Yankeeovia	funkcia+singular
Yasmin	lady	name=first
Yates	chlap+ovia	name=surname
Yatesová	chyžná	name=surname
Yellowknife	menu	name=place
Youngov	otcov
Youngová	chyžná
Yukon	dub+gen-u+singular
Yuri	kuli	name=first
Yves	chlap+ovia	name=first
ZDŠ	abbreviation
ZMOS	abbreviation
ZNB	abbreviation
ZP	abbreviation
ZPC	abbreviation
ZRS	abbreviation
ZS	abbreviation
ZSFZ	abbreviation
ZSNP	abbreviation
ZSS	abbreviation
ZTS	abbreviation
ZUČ	abbreviation
ZUŠ	abbreviation
ZVL	abbreviation
Zabloudil	chlap+ovia	name=surname
Zabloudilová	chyžná	name=surname
Zabrze	menu	name=place
Zabudišová	chyžná	name=place
Zach	chlap+ovia	name=first,surname
Zacha	hrdina	name=surname
Zachar	chlap+ovia	name=surname
Zachara	hrdina	name=surname
Zachariaš	chlap+ovia	name=surname
Zachariašov	otcov
Zachariašová	chyžná	name=surname
Zachariáš	chlap+ovia	name=surname
Zachariášov	otcov
Zachariášová	chyžná	name=surname
Zacharov	otcov
Zacharovce	nožnice+gen-ie	name=place
Zacharová	chyžná	name=surname
Zachary	kuli	name=first
Zachová	chyžná	name=surname
Zack	chlap+ovia	name=first
Zadar	dub+gen-u+singular	name=place
Zadáka	žena
Zagora	žena+singular
Zagorová	chyžná	name=surname
Zahorany	Piešťany	name=place
Zahradník	chlap+ovia	name=surname
Zahradníková	chyžná	name=surname
Zahradníček	chlap+drop+ovia	name=surname
Zahradníčková	chyžná	name=surname
Zahrádka	hrdina	name=surname
Zahrádková	chyžná	name=surname
Zahájnica	ulica+singular	name=place
Zahálka	hrdina	name=surname
Zahálková	chyžná	name=surname
Zaid	chlap
Zaidov	otcov
Zaidová	chyžná
Zair	dub+gen-u+singular
Zairčan	chlap+ia
Zairčanka	žena
Zairčanov	otcov
Zairčanová	chyžná
Zajac	chlap+ovia	name=surname
Zajacov	otcov
Zajacová	chyžná	name=surname
Zaježová	chyžná	name=place
Zajíc	chlap+ovia	name=surname
Zajícová	chyžná	name=surname
Zajíček	chlap+drop+ovia	name=surname
Zajíčková	chyžná	name=surname
Zakopané	cestovné	name=place
Zalaba	žena+singular	name=place
Zalužany	Piešťany	name=place
Zalužice	nožnice	name=place
Zamarovce	nožnice+gen-ie	name=place
Zambijčan	chlap+ia
Zambijčanov	otcov
Zambijčanová	chyžná
Zane	kuli	name=first
Zanzibar	dub+gen-u+singular	name=place
Zanzibarčan	chlap+ia
Zanzibarčanov	otcov
Zanzibarčanová	chyžná
Zaorálek	chlap+drop+ovia	name=surname
Zapriechody	Vajnory	name=place
Zara	žena	name=first
Zaragoza	žena+singular
Zarin	matkin
Zatloukal	chlap+ovia	name=surname
Zatloukalová	chyžná	name=surname
Zatín	dub+singular	name=place
Zavar	dub+gen-u+singular	name=place
Zavoral	chlap+ovia	name=surname
Zavázal	chlap+ovia	name=surname
Zavázalová	chyžná	name=surname
Zavážka	žena
Zbehy	Vajnory	name=place
Zbehňov	dub+singular	name=place
Zbigniew	chlap+ovia	name=first
Zboj	stroj+singular	name=place
Zbojné	cestovné	name=place
Zbora	žena+singular	name=place
Zborov	dub+singular	name=place
Zborova	žena+singular
Zbrojníky	Vajnory	name=place
Zbudza	ulica+gen-í+singular	name=place
Zbyňov	dub+singular	name=place
Zdenek	chlap+drop+ovia	name=first
Zdenka	žena	name=first
Zdenkin	matkin
Zdenko	dedo	name=first
Zdenkov	otcov
Zdenková	chyžná
Zdenov	otcov
Zdenová	chyžná
Zdoba	žena+singular	name=place
Zdychava	žena+singular	name=place
Zed	chlap+ovia	name=first
Zedník	chlap+ovia	name=surname
Zedníková	chyžná	name=surname
Zedníček	chlap+drop+ovia	name=surname
Zedníčková	chyžná	name=surname
Zelda	žena	name=first
Zeleneč	stroj+singular	name=place
Zelenice	nožnice	name=place
Zelenkov	otcov
Zelenková	chyžná	name=surname
Zelenská	chyžná	name=surname
Zelená	chyžná	name=surname
Zelenák	chlap
Zelenákov	otcov
Zelenáková	chyžná
Zelené	cestovné	name=place
Zelený	hlavný	name=surname
Zemanov	otcov
Zemanová	chyžná	name=surname
Zemaník	chlap
Zemaníkov	otcov
Zemaníková	chyžná
Zemančík	chlap
Zemančíkov	otcov
Zemančíková	chyžná
Zemek	chlap+drop+ovia	name=surname
Zemková	chyžná	name=surname
Zemné	cestovné	name=place
Zemplínčan	chlap+ia
Zemplínčanka	žena
Zemplínčanov	otcov
Zemplínčanová	chyžná
Zemánek	chlap+drop+ovia	name=surname
Zemánková	chyžná	name=surname
Zenkl	chlap+ovia	name=surname
Zenklová	chyžná	name=surname
Zetina	žena+singular
Zetor	dub+gen-u+singular
Zhang	chlap+ovia	name=surname
Ziegler	chlap+ovia	name=surname
Zieglerová	chyžná	name=surname
Ziggy	kuli	name=first
Zigo	dedo	name=surname
Zigov	otcov
Zigová	chyžná	name=surname
Zika	hrdina	name=surname
Zikmund	chlap+ovia	name=surname
Zikmunda	hrdina	name=surname
Zikmundová	chyžná	name=surname
Ziková	chyžná	name=surname
Zimbabwčan	chlap+ia
Zimbabwčanka	žena
Zimbabwčanov	otcov
Zimbabwčanová	chyžná
Zimka	hrdina	name=surname
Zimkov	otcov
Zimková	chyžná	name=surname
Zimmer	chlap+ovia	name=surname
Zimmerman	chlap+ovia	name=surname
Zimmermann	chlap+ovia	name=surname
Zimmermannová	chyžná	name=surname
Zimmerová	chyžná	name=surname
Zimola	hrdina	name=surname
Zimová	chyžná	name=surname
Zimák	chlap+ovia	name=surname
Zina	žena+singular	name=first
Zinek	chlap+drop+ovia	name=surname
Zinin	matkin
Zinková	chyžná	name=surname
Zion	chlap+ovia	name=first
Zita	žena+singular	name=first
Zitin	matkin
Ziva	žena+singular
Zlatica	ulica+singular	name=first
Zlaticin	matkin
Zlatina	žena+singular
Zlatko	dedo	name=first
Zlatkov	otcov
Zlatková	chyžná
Zlatno	mesto+singular	name=place
Zlatná	chyžná	name=place
Zlatník	dub+singular	name=place
Zlatníky	Vajnory	name=place
Zlatovce	nožnice+gen-ie	name=place
Zlatuša	ulica+gen-í+singular
Zlaté	cestovné	name=place
Zliechov	dub+singular	name=place
Zlievce	nožnice+gen-ie	name=place
Zlomek	chlap+drop+ovia	name=surname
Zlomková	chyžná	name=surname
Zlámaná	chyžná	name=place
Zmrzlá	chyžná	name=surname
Zmrzlý	hlavný	name=surname
Zmátlo	dedo	name=surname
Znamenák	chlap
Znamenákov	otcov
Znamenáková	chyžná
Zobor	dub+gen-u+singular	name=place
Zoe	lady	name=first
Zoey	lady	name=first
Zohor	dub+gen-u+singular	name=place
Zoja	ulica+gen-í+singular	name=first
Zojin	matkin
Zola	hrdina	name=surname
Zola	žena	name=first
Zolná	chyžná	name=place
Zolo	mesto+singular
Zoltán	chlap+ovia	name=first
Zoltánov	otcov
Zoltánová	chyžná
Zombor	dub+gen-u+singular	name=place
Zora	žena	name=first
Zoranov	otcov
Zoranová	chyžná
Zorin	chlap
Zorin	matkin
Zorinov	otcov
Zorinová	chyžná
Zorka	žena	name=first
Zorkin	matkin
Zorlan	chlap
Zorlanov	otcov
Zorlanová	chyžná
Zoroslav	chlap
Zoroslavov	otcov
Zoroslavová	chyžná
Zoubek	chlap+drop+ovia	name=surname
Zoubková	chyžná	name=surname
Zoufalá	chyžná	name=surname
Zoufalý	hlavný	name=surname
Zralá	chyžná	name=surname
Zralý	hlavný	name=surname
Zrubec	stroj+drop+singular
Zruby	preteky	name=place
Zrzavá	chyžná	name=surname
Zrzavý	hlavný	name=surname
Zubek	chlap+drop+ovia	name=surname
Zubeková	chyžná	name=surname
Zubka	hrdina	name=surname
Zubko	dedo	name=surname
Zubkov	otcov
Zubková	chyžná	name=surname
Zubné	cestovné	name=place
Zubr	chlap+ovia	name=surname
Zubria	funkcia+singular	name=place
Zubrohlava	žena+singular	name=place
Zubrík	chlap+ovia	name=surname
Zubríkov	otcov
Zubríková	chyžná	name=surname
Zubák	chlap
Zubák	dub+gen-u+singular	name=place
Zubákov	otcov
Zubáková	chyžná
Zuska	hrdina	name=surname
Zuza	žena+singular
Zuzanin	matkin
Zuzina	žena+singular
Zuzka	žena	name=first
Zuzkin	matkin
Zvolenčania	funkcia+singular
Zvonek	chlap+drop+ovia	name=surname
Zvoneček	chlap+drop+ovia	name=surname
Zvonečková	chyžná	name=surname
Zvonková	chyžná	name=surname
Zvončín	dub+singular	name=place
Zväzarm	dub+gen-u+singular
Zwolle	menu	name=place
Zábiedovo	mesto+singular	name=place
Záblatie	vysvedčenie+singular	name=place
Záborie	vysvedčenie+singular	name=place
Záborská	chyžná	name=surname
Záborské	cestovné	name=place
Záborský	hlavný	name=surname
Zábranská	chyžná	name=surname
Zábranský	hlavný	name=surname
Zábrež	stroj+singular	name=place
Zádiel	dub+loc-i+singular	name=place
Zádielska	žena+singular
Zádor	dub+gen-u+singular	name=place
Zádubnie	vysvedčenie+singular	name=place
Záhor	dub+gen-u+singular	name=place
Záhorce	nožnice+gen-ie	name=place
Záhorák	chlap
Záhorákov	otcov
Záhoráková	chyžná
Záhoráčka	žena
Záhorčie	vysvedčenie+singular	name=place
Záhradné	cestovné	name=place
Záhrady	noviny	name=place
Záhrb	dub+gen-u+singular	name=place
Záhrebčan	chlap+ia
Záhrebčanka	žena
Záhrebčanov	otcov
Záhrebčanová	chyžná
Zákamenné	cestovné	name=place
Zákopčie	vysvedčenie+singular	name=place
Zákysučie	vysvedčenie+singular	name=place
Zálesie	vysvedčenie+singular	name=place
Zálužie	vysvedčenie+singular	name=place
Zámek	chlap+drop+ovia	name=surname
Zámečník	chlap+ovia	name=surname
Zámečníková	chyžná	name=surname
Zámková	chyžná	name=surname
Zámky	preteky	name=place
Zámostie	vysvedčenie+singular	name=place
Zámutov	dub+singular	name=place
Západoslovák	chlap
Západoslovákov	otcov
Západoslováková	chyžná
Zápotocká	chyžná	name=surname
Zápotocký	hlavný	name=surname
Zárieč	stroj+singular	name=place
Záriečie	vysvedčenie+singular	name=place
Záskalie	vysvedčenie+singular	name=place
Zástranie	vysvedčenie+singular	name=place
Zátkovo	mesto+singular
Zátopek	chlap+drop+ovia	name=surname
Zátopková	chyžná	name=surname
Záturčie	vysvedčenie+singular	name=place
Závada	žena+singular	name=place
Závadka	žena+singular	name=place
Závod	dub+gen-u+singular	name=place
Závodie	vysvedčenie+singular	name=place
Závorka	hrdina	name=surname
Závorková	chyžná	name=surname
Závrská	chyžná	name=place
Zázrivá	chyžná	name=place
Zídek	chlap+drop+ovia	name=surname
Zídka	hrdina	name=surname
Zíma	hrdina	name=surname
Zímová	chyžná	name=surname
Zítka	hrdina	name=surname
Zítková	chyžná	name=surname
Zúbek	chlap+drop+ovia	name=surname
Zúbeková	chyžná	name=surname
Zúbkov	otcov
Zúbková	chyžná	name=surname
Zúbrik	chlap+ovia	name=surname
Zúbrikov	otcov
Zúbriková	chyžná	name=surname
ZČSSP	abbreviation
Ábel	chlap
Ábelov	otcov
Ábelová	chyžná	name=place
Ángel	chlap+ovia	name=first,surname
Áron	chlap+ovia	name=first
Áronov	otcov
Áronová	chyžná
Ázijcov	otcov
Ázijcová	chyžná
Ázijec	chlap+drop
Ázijka	žena
Ázijčan	chlap+ia
Ázijčanka	žena
Ázijčanov	otcov
Ázijčanová	chyžná
Étienna	známa	name=surname
Étienne	kuli	name=first,surname
Írov	otcov
Írova	žena+singular
Írová	chyžná
Ódor	chlap+ovia	name=surname
Ódorov	otcov
Ódorová	chyžná	name=surname
ÚNZ	abbreviation
ÚPN	abbreviation
ÚRO	abbreviation
ÚS	abbreviation
ÚSO	abbreviation
ÚSV	abbreviation
ÚT	abbreviation
ÚV	abbreviation
Úbrež	stroj+singular	name=place
Údol	dub+gen-u+singular	name=place
Úhorná	chyžná	name=place
Újazd	dub+gen-u+singular	name=place
Úpor	dub+gen-u+singular	name=place
Ústie	vysvedčenie+singular	name=place
Úľany	Piešťany	name=place
Úžín	dub+gen-u+singular
ČA	abbreviation
ČB	abbreviation
ČEZ	abbreviation
ČIH	abbreviation
ČK	abbreviation
ČNB	abbreviation
ČNL	abbreviation
ČOS	abbreviation
ČRI	abbreviation
ČSA	abbreviation
ČSAD	abbreviation
ČSAV	abbreviation
ČSD	abbreviation
ČSL	abbreviation
ČSN	abbreviation
ČSOB	abbreviation
ČSSD	abbreviation
ČST	abbreviation
ČSTK	abbreviation
ČSZTV	abbreviation
ČSĽA	abbreviation
ČT	abbreviation
ČTK	abbreviation
ČVS	abbreviation
Čab	chlap
Čab	dub+gen-u+singular	name=place
Čabalovce	nožnice+gen-ie	name=place
Čabiny	noviny	name=place
Čabov	otcov
Čabová	chyžná
Čada	hrdina	name=surname
Čadečka	žena+singular	name=place
Čadová	chyžná	name=surname
Čadčanov	otcov
Čadčanová	chyžná
Čajakovo	mesto+singular	name=place
Čajkov	dub+singular	name=place
Čajkovská	chyžná	name=surname
Čajánek	chlap+drop+ovia	name=surname
Čaka	žena+singular	name=place
Čakajovce	nožnice+gen-ie	name=place
Čakanovce	nožnice+gen-ie	name=place
Čakany	Piešťany	name=place
Čaklov	dub+singular	name=place
Čalomija	ulica+gen-í+singular	name=place
Čalovec	stroj+drop+singular	name=place
Čalovo	mesto+singular
Čamovce	nožnice+gen-ie	name=place
Čankov	dub+singular	name=place
Čapka	hrdina	name=surname
Čapko	dedo	name=surname
Čapkov	otcov
Čapkovič	chlap+ovia	name=surname
Čapkovičov	otcov
Čapkovičová	chyžná	name=surname
Čapková	chyžná	name=surname
Čapla	hrdina	name=surname
Čaplov	otcov
Čaplovičov	otcov
Čaplovičová	chyžná	name=surname
Čaplová	chyžná	name=surname
Čaputa	hrdina	name=surname
Čaputov	otcov
Čapľa	hrdina	name=surname
Čapľov	otcov
Čapľová	chyžná	name=surname
Čaradice	nožnice	name=place
Čarnogurská	chyžná	name=surname
Častkov	dub+singular	name=place
Častkovce	nožnice+gen-ie	name=place
Častá	chyžná	name=place
Čata	žena+singular	name=place
Čataj	stroj+singular	name=place
Čausa	žena+singular	name=place
Čavoj	chlap
Čavoj	stroj+singular	name=place
Čavojov	otcov
Čavojová	chyžná
Čačín	dub+singular	name=place
Čačína	žena+singular
Čaňa	ulica+gen-í+singular	name=place
Čebovce	nožnice+gen-ie	name=place
Čechoslovákov	otcov
Čechoslováková	chyžná
Čechov	otcov
Čechová	chyžná	name=surname,place
Čechynce	nožnice+gen-ie	name=place
Čechánky	noviny	name=place
Čejka	hrdina	name=surname
Čejkov	otcov
Čejková	chyžná	name=surname
Čekal	chlap+ovia	name=surname
Čekovce	nožnice+gen-ie	name=place
Čekovská	chyžná	name=surname
Čekovský	hlavný	name=surname
Čelovce	nožnice+gen-ie	name=place
Čeláre	Tesáre	name=place
Čemerička	žena
Čemerné	cestovné	name=place
Čenkesfa	žena+singular	name=place
Čenkov	dub+singular	name=place
Čenkovce	nožnice+gen-ie	name=place
Čenstochová	chyžná
Čep	chlap+ovia	name=surname
Čepek	chlap+drop+ovia	name=surname
Čepeň	stroj+singular	name=place
Čepička	hrdina	name=surname
Čepkov	otcov
Čepková	chyžná	name=surname
Čepová	chyžná	name=surname
Čepčín	dub+singular	name=place
Čerenčany	Piešťany	name=place
Čereňany	Piešťany	name=place
Čergov	dub+singular	name=place
Čerhov	dub+singular	name=place
Čerhát	dub+gen-u+singular	name=place
Čermany	Piešťany	name=place
Čermák	chlap+ovia	name=surname
Čermáková	chyžná	name=surname
Čermáň	stroj+singular	name=place
Černina	žena+singular	name=place
Černobyľčan	chlap+ia
Černobyľčanka	žena
Černobyľčanov	otcov
Černobyľčanová	chyžná
Černoch	chlap+ovia	name=surname
Černochov	dub+singular	name=place
Černochov	otcov
Černochová	chyžná	name=surname
Černohorská	chyžná	name=surname
Černohorský	hlavný	name=surname
Černoušek	chlap+drop+ovia	name=surname
Černoušková	chyžná	name=surname
Černová	chyžná	name=place
Černák	chlap
Černákov	otcov
Černáková	chyžná
Černík	chlap+ovia	name=surname
Černík	dub+singular	name=place
Černíkov	otcov
Černíková	chyžná	name=surname
Čertižné	cestovné	name=place
Červencová	chyžná	name=surname
Červenec	chlap+drop+ovia	name=surname
Červenica	ulica+singular	name=place
Červenka	hrdina	name=surname
Červenková	chyžná	name=surname
Červeník	dub+singular	name=place
Červeň	chlap+ovia	name=surname
Červeň	stroj+singular	name=place
Červeňany	Piešťany	name=place
Červeňov	otcov
Červeňová	chyžná	name=surname
Červinka	hrdina	name=surname
Červinková	chyžná	name=surname
Čerín	dub+singular	name=place
Čerínska	žena+singular
Česko-slovensko	mesto+gen-bare
Česnek	chlap+drop+ovia	name=surname
Česneková	chyžná	name=surname
Česnkov	otcov
Česnková	chyžná	name=surname
Čečehov	dub+singular	name=place
Čečejovce	nožnice+gen-ie	name=place
Čečencov	otcov
Čečencová	chyžná
Čeľadice	nožnice	name=place
Čeľadince	nožnice+gen-ie	name=place
Čeľovce	nožnice+gen-ie	name=place
Češek	chlap+drop+ovia	name=surname
Češková	chyžná	name=surname
Čiakov	dub+singular	name=place
Čiapočkin	matkin
Čierna	známa	name=surname,place
Čiernaová	chyžná	name=surname
Čierne	Partizánske	name=place
Čierneová	chyžná	name=surname
Čiernik	chlap+ovia	name=surname
Čiernikov	otcov
Čierniková	chyžná	name=surname
Čiernohorcov	otcov
Čiernohorcová	chyžná
Čiernohorec	chlap+drop
Čiernohorka	žena
Čiernozub	chlap
Čiernozubov	otcov
Čiernozubová	chyžná
Čierny	známy	name=surname
Čifáre	Tesáre	name=place
Čihák	chlap+ovia	name=surname
Čiháková	chyžná	name=surname
Čiky	Vajnory	name=place
Čilistov	dub+singular	name=place
Čilistova	žena+singular
Čimhová	chyžná	name=place
Čirč	stroj+singular	name=place
Čita	žena+singular	name=place
Čičarovce	nožnice+gen-ie	name=place
Čičava	žena+singular	name=place
Čičmany	Piešťany	name=place
Čiľan	chlap+ia
Čiľanka	žena
Čiľanov	otcov
Čiľanová	chyžná
Čižatice	nožnice	name=place
Čižinská	chyžná	name=surname
Čižinský	hlavný	name=surname
Čobrda	hrdina	name=surname
Čobrdov	otcov
Čobrdová	chyžná	name=surname
Čojbalsan	dub+gen-u+singular	name=place
Čoltovo	mesto+singular	name=place
Čoček	chlap+drop+ovia	name=surname
Čočková	chyžná	name=surname
Čremošné	cestovné	name=place
Čtrnáctá	chyžná	name=surname
Čtrnáctý	hlavný	name=surname
Čtvrtníček	chlap+drop+ovia	name=surname
Čtvrtníčková	chyžná	name=surname
Čuba	hrdina	name=surname
Čukalovce	nožnice+gen-ie	name=place
Čuklasovce	nožnice+gen-ie	name=place
Čulík	chlap+ovia	name=surname
Čulíková	chyžná	name=surname
Čunek	chlap+drop+ovia	name=surname
Čunga	žena+singular
Čunovo	mesto+singular	name=place
Čupr	chlap+ovia	name=surname
Čurda	hrdina	name=surname
Čurdová	chyžná	name=surname
Čučma	žena+singular	name=place
Čučmianska	žena+singular
Čvančarová	chyžná	name=surname
Čáp	chlap+ovia	name=surname
Čápor	dub+gen-u+singular	name=place
Čápová	chyžná	name=surname
Čáry	Vajnory	name=place
Čáslavská	chyžná	name=surname
Částa	žena+singular	name=place
Částek	chlap+drop+ovia	name=surname
Částka	hrdina	name=surname
Částkov	otcov
Částková	chyžná	name=surname
Čáčov	dub+singular	name=place
Čípek	chlap+drop+ovia	name=surname
Číčov	dub+singular	name=place
Číňanov	otcov
Číňanová	chyžná
Číž	stroj+singular	name=place
Čížek	chlap+drop+ovia	name=surname
Čížkov	otcov
Čížková	chyžná	name=surname
Ďanová	chyžná	name=place
Ďapalovce	nožnice+gen-ie	name=place
Ďarmoty	Vajnory	name=place
Ďačov	dub+singular	name=place
Ďaďo	dedo	name=surname
Ďaďov	otcov
Ďaďová	chyžná	name=surname
Ďorko	dedo	name=surname
Ďorkov	otcov
Ďorková	chyžná	name=surname
Ďubákovo	mesto+singular	name=place
Ďur	dub+gen-u+singular	name=place
Ďurek	chlap+drop+ovia	name=surname
Ďureková	chyžná	name=surname
Ďuricov	otcov
Ďuricová	chyžná	name=surname
Ďurišov	otcov
Ďurišová	chyžná	name=surname
Ďurka	hrdina	name=surname
Ďurko	dedo	name=surname
Ďurkov	dub+singular	name=place
Ďurkov	otcov
Ďurkovce	nožnice+gen-ie	name=place
Ďurkovič	chlap+ovia	name=surname
Ďurkovičov	otcov
Ďurkovičová	chyžná	name=surname
Ďurkovská	chyžná	name=surname
Ďurkovský	hlavný	name=surname
Ďurková	chyžná	name=surname,place
Ďurov	otcov
Ďurovič	chlap+ovia	name=surname
Ďurovičov	otcov
Ďurovičová	chyžná	name=surname
Ďurovská	chyžná	name=surname
Ďurovský	hlavný	name=surname
Ďurovskýová	chyžná	name=surname
Ďurová	chyžná	name=surname
Ďurík	chlap
Ďuríkov	otcov
Ďuríková	chyžná
Ďurča	hrdina	name=surname
Ďurčiná	chyžná	name=place
Ďurčo	dedo	name=surname
Ďurčov	otcov
Ďurčová	chyžná	name=surname
Ďurďové	cestovné	name=place
Ďurďoš	stroj+singular	name=place
Ďurďošík	dub+singular	name=place
Ďutka	hrdina	name=surname
Ďutkov	otcov
Ďutková	chyžná	name=surname
Ďuško	dedo	name=surname
Ďuškov	otcov
Ďušková	chyžná	name=surname
ĽB	abbreviation
ĽM	abbreviation
ĽS	abbreviation
Ľuba	žena
Ľubeľa	ulica+gen-í+singular	name=place
Ľubianka	žena+singular	name=place
Ľubica	ulica+singular	name=first,place
Ľubicin	matkin
Ľubienka	žena+singular	name=place
Ľubietová	chyžná	name=place
Ľubiša	ulica+gen-í+singular	name=place
Ľubochňa	ulica+gen-í+singular	name=place
Ľubomír	chlap+ovia	name=first
Ľubomíra	žena	name=first
Ľubomírin	matkin
Ľubomírov	otcov
Ľubomírová	chyžná
Ľubor	chlap+ovia	name=first
Ľuboreč	dlaň+singular	name=place
Ľuboriečka	žena+singular	name=place
Ľuborov	otcov
Ľuborová	chyžná
Ľuborča	ulica+gen-í+singular	name=place
Ľuboslav	chlap+ovia	name=first
Ľuboslava	žena+singular	name=first
Ľuboslavin	matkin
Ľuboslavov	otcov
Ľuboslavová	chyžná
Ľubotice	nožnice	name=place
Ľubotín	dub+singular	name=place
Ľubovec	stroj+drop+singular	name=place
Ľuboš	chlap+ovia	name=first
Ľubošov	otcov
Ľubošová	chyžná
Ľubá	chyžná	name=place
Ľubľančan	chlap+ia
Ľubľančanov	otcov
Ľubľančanová	chyžná
Ľudmila	žena+singular	name=first
Ľudmilin	matkin
Ľudomil	chlap+ovia	name=first
Ľudomila	žena+singular	name=first
Ľudomilin	matkin
Ľudomilov	otcov
Ľudomilová	chyžná
Ľudomír	chlap
Ľudomírov	otcov
Ľudomírová	chyžná
Ľudovít	chlap+ovia	name=first
Ľudovítov	dub+singular	name=place
Ľudovítov	otcov
Ľudovítová	chyžná	name=place
Ľupták	chlap+ovia	name=surname
Ľuptákov	otcov
Ľuptáková	chyžná	name=surname
Ľupča	ulica+gen-í+singular	name=place
Ľutina	žena+singular	name=place
Ľutov	dub+singular	name=place
Ňagov	dub+singular	name=place
Ňárad	dub+gen-u+singular	name=place
ŠBČS	abbreviation
ŠD	abbreviation
ŠFRB	abbreviation
ŠH	abbreviation
ŠKST	abbreviation
ŠLÚ	abbreviation
ŠOP	abbreviation
ŠP	abbreviation
ŠPZ	abbreviation
ŠR	abbreviation
ŠTK	abbreviation
ŠZÚ	abbreviation
Šabat	chlap+ovia	name=surname
Šabatová	chyžná	name=surname
Šaca	ulica+gen-í+singular	name=place
Šafr	chlap+ovia	name=surname
Šafránek	chlap+drop+ovia	name=surname
Šafránková	chyžná	name=surname
Šafárikov	otcov
Šafárikovo	mesto+singular
Šafáriková	chyžná	name=surname
Šajby	Vajnory	name=place
Šalajka	hrdina	name=surname
Šalajkov	otcov
Šalajková	chyžná	name=surname
Šalamoun	chlap+ovia	name=surname
Šalamounová	chyžná	name=surname
Šalamún	chlap+ovia
Šalamúnov	otcov
Šalamúnová	chyžná
Šalgov	dub+singular	name=place
Šalgovce	nožnice+gen-ie	name=place
Šalgovík	dub+singular	name=place
Šalgočka	žena+singular	name=place
Šalianka	žena
Šalková	chyžná	name=place
Šalom	chlap+ovia	name=surname
Šalov	dub+singular	name=place
Šamaja	ulica+gen-í+singular	name=place
Šambron	dub+gen-u+singular	name=place
Šamudovce	nožnice+gen-ie	name=place
Šandal	dub+gen-u+singular	name=place
Šanghajcov	otcov
Šanghajcová	chyžná
Šanghajec	chlap+drop
Šanghajka	žena
Šanghajčan	chlap+ia
Šanghajčanka	žena
Šanghajčanov	otcov
Šanghajčanová	chyžná
Šankovce	nožnice+gen-ie	name=place
Šapinec	stroj+drop+singular	name=place
Šarbov	dub+singular	name=place
Šarišan	chlap+ia
Šarišanov	otcov
Šarišanová	chyžná
Šarkan	chlap+ovia	name=surname
Šarkan	dub+gen-u+singular	name=place
Šarkanov	otcov
Šarkanová	chyžná	name=surname
Šarlota	žena+singular	name=first
Šarlotin	matkin
Šarovce	nožnice+gen-ie	name=place
Šatan	chlap+ovia	name=surname
Šatanov	otcov
Šatanová	chyžná	name=surname
Šavel	chlap+drop
Šavlov	otcov
Šavlová	chyžná
Šavol	chlap
Šavolov	otcov
Šavolová	chyžná
Šašek	chlap+drop+ovia	name=surname
Šašková	chyžná	name=surname
Šašová	chyžná	name=place
Šaštín	dub+singular	name=place
Šebastovce	nožnice+gen-ie	name=place
Šebastová	chyžná	name=place
Šebek	chlap+drop+ovia	name=surname
Šebesta	hrdina	name=surname
Šebestová	chyžná	name=surname
Šebešťanová	chyžná	name=place
Šebková	chyžná	name=surname
Šebov	otcov
Šebová	chyžná	name=surname
Šebrle	kuli	name=surname
Šeda	hrdina	name=surname
Šedivec	stroj+drop+singular
Šedová	chyžná	name=surname
Šefčovičov	otcov
Šefčovičová	chyžná	name=surname
Šelpice	nožnice	name=place
Šemetkovce	nožnice+gen-ie	name=place
Šemša	ulica+gen-í+singular	name=place
Šerák	chlap+ovia	name=surname
Šeráková	chyžná	name=surname
Šestákovo	mesto+singular
Šetlík	chlap+ovia	name=surname
Ševčenkov	otcov
Ševčenková	chyžná
Ševčíkov	otcov
Ševčíková	chyžná	name=surname
Šiba	žena+singular	name=place
Šidlo	dedo	name=surname
Šidlov	otcov
Šidlová	chyžná	name=surname
Šikula	hrdina	name=surname
Šikulová	chyžná	name=surname
Šilhavá	chyžná	name=surname
Šilhavý	hlavný	name=surname
Šima	hrdina	name=surname
Šimek	chlap+drop+ovia	name=surname
Šimeková	chyžná	name=surname
Šimeček	chlap+drop+ovia	name=surname
Šimečka	hrdina	name=surname
Šimečkov	otcov
Šimečková	chyžná	name=surname
Šimka	hrdina	name=surname
Šimkov	otcov
Šimková	chyžná	name=surname
Šimo	dedo	name=surname
Šimon	chlap+ovia	name=first,surname
Šimonka	žena
Šimonov	otcov
Šimonovce	nožnice+gen-ie	name=place
Šimonovič	chlap+ovia	name=surname
Šimonovičov	otcov
Šimonovičová	chyžná	name=surname
Šimonová	chyžná	name=surname
Šimončič	chlap+ovia	name=surname
Šimončičov	otcov
Šimončičová	chyžná	name=surname
Šimov	otcov
Šimová	chyžná	name=surname
Šimák	chlap+ovia	name=surname
Šimáková	chyžná	name=surname
Šimánek	chlap+drop+ovia	name=surname
Šimánková	chyžná	name=surname
Šimáček	chlap+drop+ovia	name=surname
Šimáčková	chyžná	name=surname
Šimík	chlap+ovia	name=surname
Šimíkov	otcov
Šimíková	chyžná	name=surname
Šimíček	chlap+drop+ovia	name=surname
Šimíčková	chyžná	name=surname
Šindel	chlap+ovia	name=surname
Šindelová	chyžná	name=surname
Šindler	chlap+ovia	name=surname
Šindlerová	chyžná	name=surname
Šindliar	dub+loc-i+singular	name=place
Šinkorová	chyžná	name=surname
Šintava	žena+singular	name=place
Šipek	chlap+drop+ovia	name=surname
Šipice	nožnice	name=place
Šipka	hrdina	name=surname
Šipková	chyžná	name=surname
Širkovce	nožnice+gen-ie	name=place
Široká	chyžná	name=place
Široké	cestovné	name=place
Širákov	dub+singular	name=place
Šivetice	nožnice	name=place
Šišov	dub+singular	name=place
Škandinávec	stroj+drop
Škandinávka	žena
Škandinávkina	žena+singular
Škantár	chlap+ovia	name=surname
Škantárov	otcov
Škantárová	chyžná	name=surname
Škarda	žena+singular
Škoda	hrdina	name=surname
Škodov	otcov
Škodová	chyžná	name=surname
Školka	hrdina	name=surname
Školková	chyžná	name=surname
Škoruby	Vajnory	name=place
Škoviera	hrdina	name=surname
Škovierov	otcov
Škovierová	chyžná	name=surname
Škrabáka	žena+singular	name=place
Škriavnik	dub+singular	name=place
Škriniar	chlap+ovia	name=surname
Škriniarov	otcov
Škriniarová	chyžná	name=surname
Škrípov	dub+singular	name=place
Škultéty	kuli	name=surname
Škultétyová	chyžná	name=surname
Škutka	žena
Škvor	chlap
Škvorov	otcov
Škvorová	chyžná
Škótka	žena
Škótov	otcov
Škótová	chyžná
Šlachta	hrdina	name=surname
Šlahor	chlap	name=surname
Šlahorov	otcov
Šlahorová	chyžná	name=surname
Šlapal	chlap+ovia	name=surname
Šlechta	hrdina	name=surname
Šlechtická	chyžná	name=surname
Šlechtický	hlavný	name=surname
Šlechtová	chyžná	name=surname
Šlesingr	chlap+ovia	name=surname
Šlivka	hrdina	name=surname
Šlivkov	otcov
Šlivková	chyžná	name=surname
Šlouf	chlap+ovia	name=surname
Šlégr	chlap+ovia	name=surname
Šlégrová	chyžná	name=surname
Šmajda	hrdina	name=surname
Šmajdov	otcov
Šmajdová	chyžná	name=surname
Šmarda	hrdina	name=surname
Šmardová	chyžná	name=surname
Šmejkal	chlap+ovia	name=surname
Šmejkalová	chyžná	name=surname
Šmigovec	stroj+drop+singular	name=place
Šmolka	žena
Šmíd	chlap+ovia	name=surname
Šmída	hrdina	name=surname
Šmídová	chyžná	name=surname
Šnajdr	chlap+ovia	name=surname
Šnajdrová	chyžná	name=surname
Šolc	chlap+ovia	name=surname
Šolcová	chyžná	name=surname
Šoltés	chlap+ovia	name=surname
Šoltésov	otcov
Šoltésová	chyžná	name=surname
Šoltýs	chlap+ovia	name=surname
Šoltýska	známa	name=place
Šoltýsov	otcov
Šoltýsová	chyžná	name=surname
Šonka	hrdina	name=surname
Šonková	chyžná	name=surname
Šopora	žena+singular	name=place
Šoporňa	ulica+gen-í+singular	name=place
Šopov	dub+gen-u+singular
Šopron	dub+gen-u+singular
Šoprončan	chlap+ia
Šoprončanov	otcov
Šoprončanová	chyžná
Šotek	chlap+drop+ovia	name=surname
Šourek	chlap+drop+ovia	name=surname
Šourková	chyžná	name=surname
Špacír	chlap+ovia	name=surname
Špalek	chlap+drop+ovia	name=surname
Špalková	chyžná	name=surname
Špania	funkcia+singular	name=place
Španie	vysvedčenie+singular	name=place
Španielov	otcov
Španielová	chyžná
Špatina	žena+singular
Špačince	nožnice+gen-ie	name=place
Špeta	žena+singular
Špicberčan	chlap+ia
Špicberčanov	otcov
Špicberčanová	chyžná
Špidla	hrdina	name=surname
Špilár	chlap+ovia	name=surname
Špilárov	otcov
Špilárová	chyžná	name=surname
Špinar	chlap+ovia	name=surname
Špinarová	chyžná	name=surname
Špičák	chlap+ovia	name=surname
Špičáková	chyžná	name=surname
Špína	hrdina	name=surname
Šramka	žena
Šramková	chyžná
Šrobárová	chyžná	name=place
Šroub	chlap+ovia	name=surname
Šroubek	chlap+drop+ovia	name=surname
Šroubková	chyžná	name=surname
Šroubová	chyžná	name=surname
Šrámek	chlap+drop+ovia	name=surname
Šrámková	chyžná	name=surname
Štajerčan	chlap+ia
Štajerčanov	otcov
Štajerčanová	chyžná
Štefanka	hrdina	name=surname
Štefanko	dedo	name=surname
Štefankov	otcov
Štefanková	chyžná	name=surname
Štefanov	dub+singular	name=place
Štefanov	otcov
Štefanovce	nožnice+gen-ie	name=place
Štefanovič	chlap+ovia	name=surname
Štefanovičov	otcov
Štefanovičová	chyžná	name=surname,place
Štefanová	chyžná	name=surname,place
Štefultov	dub+singular	name=place
Štefunko	dedo	name=surname
Štefunkov	otcov
Štefunková	chyžná	name=surname
Štefurov	dub+singular	name=place
Štefánek	chlap+drop+ovia	name=surname
Štefáneková	chyžná	name=surname
Štefánia	funkcia+singular	name=first
Štefániin	matkin
Štefánikov	otcov
Štefániková	chyžná	name=surname
Štefánka	žena
Štefánkov	otcov
Štefánková	chyžná	name=surname
Štepová	chyžná
Šterusy	Vajnory	name=place
Štetínčan	chlap+ia
Štetínčanov	otcov
Štetínčanová	chyžná
Števka	hrdina
Števkov	otcov
Števková	chyžná
Števo	dedo	name=first
Števov	otcov
Štiavnik	dub+singular	name=place
Štiavničan	chlap+ia
Štiavničanka	žena
Štiavničanov	otcov
Štiavničanová	chyžná
Štiavničianka	žena
Štiavnička	žena+singular	name=place
Štiefleje	nožnice	name=place
Štika	hrdina	name=surname
Štikov	otcov
Štiková	chyžná	name=surname
Štipák	chlap
Štipákov	otcov
Štipáková	chyžná
Štitáre	Tesáre	name=place
Štokholmčan	chlap+ia
Štokholmčanka	žena
Štokholmčanov	otcov
Štokholmčanová	chyžná
Štol	chlap+ovia	name=surname
Štola	hrdina	name=surname
Štoliansko	mesto+singular	name=place
Štoll	chlap+ovia	name=surname
Štrasburgčan	chlap+ia
Štrasburgčanov	otcov
Štrasburgčanová	chyžná
Štrba	hrdina	name=surname
Štrba	žena+singular	name=place
Štrbov	otcov
Štrbová	chyžná	name=surname
Štrkovec	stroj+drop+singular	name=place
Štubne	nožnice	name=place
Štubňa	ulica+gen-í+singular	name=place
Šturec	stroj+drop+singular
Štvrtok	dub+drop+gen-u+singular	name=place
Štál	dub+gen-u+singular	name=place
Štále	okuliare	name=place
Štítnik	chlap
Štítnik	dub+singular	name=place
Štítnikov	otcov
Štítniková	chyžná
Štós	dub+gen-u+singular	name=place
Štôla	žena+singular	name=place
Štúrov	otcov
Štúrová	chyžná	name=surname,place
Štěpánov	otcov
Štěpánová	chyžná
Šubert	chlap+ovia	name=surname
Šubrt	chlap+ovia	name=surname
Šubrtová	chyžná	name=surname
Šuja	ulica+gen-í+singular	name=place
Šulc	chlap+ovia	name=surname
Šulcov	otcov
Šulcová	chyžná	name=surname
Šulekovo	mesto+singular	name=place
Šuman	chlap+ovia	name=surname
Šumava	žena+singular
Šumiac	stroj+singular	name=place
Šumperk	dub+gen-u+singular
Šupková	chyžná
Šurianky	noviny	name=place
Šurianska	žena+singular
Šurice	nožnice	name=place
Šurka	hrdina	name=surname
Šurkov	otcov
Šurková	chyžná	name=surname
Šusta	žena+singular
Šustr	chlap+ovia	name=surname
Šustrová	chyžná	name=surname
Šutovce	nožnice+gen-ie	name=place
Šuľa	ulica+gen-í+singular	name=place
Šuľany	Piešťany	name=place
Šuňava	žena+singular	name=place
Šuňavcov	otcov
Šuňavcová	chyžná	name=surname
Šuňavec	chlap+drop+ovia	name=surname
Švadlena	hrdina	name=surname
Švagr	chlap+ovia	name=surname
Švagrová	chyžná	name=surname
Švajčiarov	otcov
Švajčiarová	chyžná
Švarc	chlap+ovia	name=surname
Švarcová	chyžná	name=surname
Švec	chlap+ovia	name=surname
Švecov	otcov
Švecová	chyžná	name=surname
Švedlár	chlap
Švedlár	dub+loc-i+singular	name=place
Švedlárov	otcov
Švedlárová	chyžná
Švehla	hrdina	name=surname
Švehlov	otcov
Švehlová	chyžná	name=surname
Švehlík	chlap+ovia	name=surname
Švehlíková	chyžná	name=surname
Švejda	hrdina	name=surname
Švejdová	chyžná	name=surname
Švejdík	chlap+ovia	name=surname
Švermova	žena+singular
Švestka	hrdina	name=surname
Švestková	chyžná	name=surname
Švorc	chlap+ovia	name=surname
Švorcová	chyžná	name=surname
Švošov	dub+singular	name=place
Šváb	chlap+ovia	name=surname
Švábolka	žena+singular	name=place
Švábov	otcov
Švábovce	nožnice+gen-ie	name=place
Švábová	chyžná	name=surname
Šváby	kuli	name=surname
Švábyová	chyžná	name=surname
Švédov	otcov
Švédová	chyžná
ŠÚ	abbreviation
Šála	hrdina	name=surname
Šálek	chlap+drop+ovia	name=surname
Šálková	chyžná	name=surname
Šámal	chlap+ovia	name=surname
Šámalová	chyžná	name=surname
Šándorhalma	žena+singular	name=place
Šára	žena+singular	name=place
Šárkin	matkin
Šátek	chlap+drop+ovia	name=surname
Šátková	chyžná	name=surname
Šávoľ	stroj+singular	name=place
Šíd	dub+gen-u+singular	name=place
Šídlo	dedo	name=surname
Šílená	chyžná	name=surname
Šílený	hlavný	name=surname
Šíma	hrdina	name=surname
Šímová	chyžná	name=surname
Šípek	chlap+drop+ovia	name=surname
Šípkov	dub+singular	name=place
Šípková	chyžná	name=surname
Šípkové	cestovné	name=place
Šípok	dub+drop+singular	name=place
Šípovo	mesto+singular
Šówa	žena+singular	name=place
Šúr	chlap
Šúr	dub+gen-u+singular	name=place
Šúrov	otcov
Šúrovce	nožnice+gen-ie	name=place
Šúrová	chyžná
Šútovo	mesto+singular	name=place
Šťastná	chyžná	name=surname
Šťastný	hlavný	name=surname
Šťavina	žena+singular
Šťovíček	chlap+drop+ovia	name=surname
Šťovíčková	chyžná	name=surname
Šťáva	hrdina	name=surname
Ťahyňa	ulica+gen-í+singular	name=place
Ťapešovo	mesto+singular	name=place
Ťapkové	cestovné	name=place
Ťapák	chlap	name=surname
Ťapákov	otcov
Ťapákovo	mesto+singular
Ťapáková	chyžná	name=surname
Ťažká	chyžná	name=surname
Ťok	chlap+ovia	name=surname
ŽES	abbreviation
ŽK	abbreviation
ŽP	abbreviation
Žabany	Piešťany	name=place
Žabica	ulica+singular	name=place
Žabokreky	Vajnory	name=place
Žadovica	ulica+singular	name=place
Žakarovce	nožnice+gen-ie	name=place
Žakovce	nožnice+gen-ie	name=place
Žakýl	dub+gen-u+singular	name=place
Žalman	chlap+ovia	name=surname
Žalmanov	otcov
Žalobín	dub+singular	name=place
Žalud	chlap+ovia	name=surname
Žaludek	chlap+drop+ovia	name=surname
Žaludová	chyžná	name=surname
Žaluďovo	mesto+singular
Žaneta	žena+singular	name=first
Žanetin	matkin
Žangor	chlap
Žangorov	otcov
Žangorová	chyžná
Žarnov	dub+singular	name=place
Žarnovica	ulica+singular	name=place
Žatec	stroj+drop+singular
Žatkovce	nožnice+gen-ie	name=place
Žaškov	dub+singular	name=place
Žbince	nožnice+gen-ie	name=place
Ždaňa	ulica+gen-í+singular	name=place
Žebro	dedo	name=surname
Žebrová	chyžná	name=surname
Žebrák	chlap+ovia	name=surname
Žehra	žena+singular	name=place
Žehrianska	žena+singular
Žehňa	ulica+gen-í+singular	name=place
Železiarne	Partizánske	name=place
Železniak	chlap
Železniakov	otcov
Železniaková	chyžná
Železník	chlap	name=surname
Železník	dub+singular	name=place
Železníkov	otcov
Železníková	chyžná	name=surname
Želka	žena
Želmanovce	nožnice+gen-ie	name=place
Želmíra	žena	name=first
Želmírin	matkin
Želníra	žena+singular
Želobudza	ulica+gen-í+singular	name=place
Želovce	nožnice+gen-ie	name=place
Žemberovce	nožnice+gen-ie	name=place
Žemliare	Tesáre	name=place
Ženevčan	chlap+ia
Ženevčanka	žena
Ženevčanov	otcov
Ženevčanová	chyžná
Ženíšek	chlap+drop+ovia	name=surname
Ženíšková	chyžná	name=surname
Žernov	dub+gen-u+singular
Žiak	chlap+ovia	name=surname
Žiakov	otcov
Žiaková	chyžná	name=surname
Žiar	dub+gen-u+loc-i+singular	name=place
Žibritov	dub+singular	name=place
Židlická	chyžná	name=surname
Židlický	hlavný	name=surname
Židlovo	mesto+singular
Židov	otcov
Židová	chyžná
Žiga	hrdina	name=surname
Žigmund	chlap+ovia	name=first,surname
Žigmundov	otcov
Žigmundová	chyžná	name=surname
Žigo	dedo	name=surname
Žigov	otcov
Žigová	chyžná	name=surname
Žihárec	stroj+drop+singular	name=place
Žihľava	žena+singular	name=place
Žikava	žena+singular	name=place
Žilin	dub+drop+singular
Žilinčan	chlap+ia
Žilinčanka	žena
Žilinčanov	otcov
Žilinčanová	chyžná
Žilková	chyžná	name=surname
Žipov	dub+singular	name=place
Žirany	Piešťany	name=place
Žitava	žena+singular	name=place
Žitavany	Piešťany	name=place
Žitavce	nožnice+gen-ie	name=place
Žitná	chyžná	name=place
Živena	žena
Žižka	hrdina	name=surname
Žižkov	otcov
Žižkovská	chyžná	name=surname
Žižkovský	hlavný	name=surname
Žižková	chyžná	name=surname
Žlebín	dub+gen-u+singular
Žlkovce	nožnice+gen-ie	name=place
Žlábek	chlap+drop+ovia	name=surname
Žlábková	chyžná	name=surname
Žofiin	matkin
Žofiina	žena+singular
Žrnové	cestovné	name=place
Župina	žena+singular
Župkov	dub+singular	name=place
Župčany	Piešťany	name=place
Žák	chlap+ovia	name=surname
Žáková	chyžná	name=surname
Žáček	chlap+drop+ovia	name=surname
Žáčková	chyžná	name=surname
Žíla	hrdina	name=surname
Žílová	chyžná	name=surname
Žíp	dub+gen-u+singular	name=place
Žírovce	nožnice+gen-ie	name=place
Žížala	hrdina	name=surname
Žďárská	chyžná	name=surname
Žďárský	hlavný	name=surname
Žľaby	preteky	name=place
