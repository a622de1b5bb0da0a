# Names that the dictionary lacks or misleads about. Model-labelled.

# Countries, regions and continents
Albánsko	mesto+singular
Alsasko	mesto+singular
Alžírsko	mesto+singular
Anglicko	mesto+singular
Arménsko	mesto+singular
Baskicko	mesto+singular
Bavorsko	mesto+singular
Belgicko	mesto+singular
Bielorusko	mesto+singular
Bulharsko	mesto+singular
Burgundsko	mesto+singular
Chorvátsko	mesto+singular
Colorado	mesto+singular
Dánsko	mesto+singular
Estónsko	mesto+singular
Flámsko	mesto+singular
Francúzsko	mesto+singular
Fínsko	mesto+singular
Gruzínsko	mesto+singular
Grécko	mesto+singular
Grónsko	mesto+singular
Holandsko	mesto+singular
Idaho	mesto+singular
Japonsko	mesto+singular
Jordánsko	mesto+singular
Katalánsko	mesto+singular
Kirgizsko	mesto+singular
Kongo	mesto+singular
Korutánsko	mesto+singular
Kosovo	mesto+singular
Laponsko	mesto+singular
Lichtenštajnsko	mesto+singular
Lotyšsko	mesto+singular
Luxembursko	mesto+singular
Macedónsko	mesto+singular
Maroko	mesto+singular
Maurício	mesto+singular
Maďarsko	mesto+singular
Mexiko	mesto+singular
Mjanmarsko	mesto+singular
Moldavsko	mesto+singular
Monako	mesto+singular
Mongolsko	mesto+singular
Nemecko	mesto+singular
Nizozemsko	mesto+singular
Nórsko	mesto+singular
Portoriko	mesto+singular
Portugalsko	mesto+singular
Poľsko	mesto+singular
Prusko	mesto+singular
Rakúsko	mesto+singular
Rumunsko	mesto+singular
Rusko	mesto+singular
Sasko	mesto+singular
Sedmohradsko	mesto+singular
Sliezsko	mesto+singular
Slovensko	mesto+singular
Slovinsko	mesto+singular
Somálsko	mesto+singular
Srbsko	mesto+singular
Tadžicko	mesto+singular
Taliansko	mesto+singular
Thajsko	mesto+singular
Tirolsko	mesto+singular
Togo	mesto+singular
Toskánsko	mesto+singular
Tunisko	mesto+singular
Turecko	mesto+singular
Turkménsko	mesto+singular
Uhorsko	mesto+singular
Valašsko	mesto+singular
Valónsko	mesto+singular
Írsko	mesto+singular
Česko	mesto+singular
Československo	mesto+singular
Čečensko	mesto+singular
Škótsko	mesto+singular
Španielsko	mesto+singular
Štajersko	mesto+singular
Švajčiarsko	mesto+singular
Švédsko	mesto+singular
Alexandria	funkcia
Andalúzia	funkcia
Arábia	funkcia
Austrália	funkcia
Bolívia	funkcia
Brazília	funkcia
Británia	funkcia
Dalmácia	funkcia
Etiópia	funkcia
Eurázia	funkcia
Filadelfia	funkcia
Florencia	funkcia
Galícia	funkcia
Gambia	funkcia
India	funkcia
Indonézia	funkcia
Juhoslávia	funkcia
Kalifornia	funkcia
Kolumbia	funkcia
Libéria	funkcia
Malajzia	funkcia
Mauritánia	funkcia
Mezopotámia	funkcia
Namíbia	funkcia
Nigéria	funkcia
Nikózia	funkcia
Normandia	funkcia
Oceánia	funkcia
Pensylvánia	funkcia
Perzia	funkcia
Philadelphia	funkcia
Polynézia	funkcia
Sardínia	funkcia	name=place
Sicília	funkcia	name=place
Sofia	funkcia	name=first
Sýria	funkcia
Tanzánia	funkcia
Tasmánia	funkcia
Valencia	funkcia
Virgínia	funkcia
Wikipédia	funkcia
Zambia	funkcia
Ázia	funkcia
Škandinávia	funkcia
Afrika	žena
Aljaška	žena
Amerika	žena
Andorra	žena
Angola	žena
Antarktída	žena
Argentína	žena
Arizona	žena
Arktída	žena
Barma	žena
Bosna	žena
Botswana	žena
Dakota	žena
Európa	žena
Florida	žena
Ghana	žena
Guatemala	žena
Hercegovina	žena
Jamajka	žena
Kanada	žena
Karolína	žena	name=first,place
Korzika	žena	name=place
Kostarika	žena
Kréta	žena	name=place
Kuba	žena
Lanka	žena
Litva	žena
Malta	žena
Morava	žena
Nevada	žena
Palestína	žena
Panama	žena
Rwanda	žena
Sahara	žena
Uganda	žena
Ukrajina	žena
Venezuela	žena
Čína	žena
Eritrea	idea
Guinea	idea
Kórea	idea
Líbya	idea
Nikaragua	idea
Papua	idea
Samoa	idea
Kambodža	ulica+gen-í
Keňa	ulica+gen-í
Afganistan	dub+gen-u+singular
Atlantik	dub+gen-u+singular
Azerbajdžan	dub+gen-u+singular
Bahrajn	dub+gen-u+singular
Balkán	dub+gen-u+singular
Benin	dub+gen-u+singular
Bhután	dub+gen-u+singular
Brooklyn	dub+gen-u+singular
Donbas	dub+gen-u+singular
Ekvádor	dub+gen-u+singular
Gabon	dub+gen-u+singular
Hollywood	dub+gen-u+singular
Honduras	dub+gen-u+singular
Hongkong	dub+gen-u+singular
Irak	dub+gen-u+singular
Irán	dub+gen-u+singular
Island	dub+gen-u+singular
Jadran	dub+gen-u+singular
Jemen	dub+gen-u+singular
Kamerun	dub+gen-u+singular
Karibik	dub+gen-u+singular
Katar	dub+gen-u+singular
Kaukaz	dub+gen-u+singular
Kazachstan	dub+gen-u+singular
Kašmír	dub+gen-u+singular
Krym	dub+gen-u+singular
Kurdistan	dub+gen-u+singular
Kuvajt	dub+gen-u+singular
Laos	dub+gen-u+singular
Libanon	dub+gen-u+singular
Madagaskar	dub+gen-u+singular
Manhattan	dub+gen-u+singular
Mozambik	dub+gen-u+singular
Omán	dub+gen-u+singular
Pacifik	dub+gen-u+singular
Pakistan	dub+gen-u+singular
Salvádor	dub+gen-u+singular
Singapur	dub+gen-u+singular
Sudán	dub+gen-u+singular
Tadžikistan	dub+gen-u+singular
Taiwan	dub+gen-u+singular
Texas	dub+gen-u+singular
Tibet	dub+gen-u+singular
Turkménistan	dub+gen-u+singular
Uzbekistan	dub+gen-u+singular
Vatikán	dub+gen-u+singular
Vietnam	dub+gen-u+singular
Wales	dub+gen-u+singular
Zéland	dub+gen-u+singular
Čad	dub+gen-u+singular
Brusel	dub+gen-u+loc-i+singular
Gibraltár	dub+gen-u+loc-i+singular
Liverpool	dub+gen-u+loc-i+singular
Montreal	dub+gen-u+loc-i+singular
Nepál	dub+gen-u+loc-i+singular
Níl	dub+gen-u+loc-i+singular
Senegal	dub+gen-u+loc-i+singular
Ural	dub+gen-u+loc-i+singular
Bristol	dub+gen-u+singular
Istanbul	dub+gen-u+singular
Kábul	dub+gen-u+singular
Soul	dub+gen-u+singular
Neapol	dub+loc-i+singular
Egypt	dub+singular
Izrael	dub+loc-i+singular
Cyprus	dub+classical+gen-u+singular
Niger	stroj+drop+singular
Bangladéš	stroj+singular
Betliar	stroj+singular
Betliar	dub+loc-i+singular	name=place
Bombaj	stroj+singular
Choč	stroj+singular
Dubaj	stroj+singular
Dunaj	stroj+singular
Havaj	stroj+singular	name=place
Holíč	stroj+singular	name=place
Kriváň	stroj+singular	name=place
Muráň	stroj+singular	name=place
Paraguaj	stroj+singular
Paríž	stroj+singular	name=place
Sliač	stroj+singular	name=place
Spiš	stroj+singular
Temešvár	stroj+singular
Uruguaj	stroj+singular
Vígľaš	stroj+singular	name=place
Ďumbier	stroj+singular
Šanghaj	stroj+singular
Šariš	stroj+singular	name=place
Ždiar	stroj+singular
Ždiar	dub+loc-i+singular	name=place
Aires	menu
Angeles	menu
Baku	menu
Bali	menu
Belize	menu
Bordeaux	menu
Burundi	menu
Cambridge	menu
Cannes	menu
Dillí	menu
Fidži	menu
Haiti	menu
Jersey	menu
Kentucky	menu
Mali	menu
Marseille	menu
Miami	menu
Mississippi	menu
Missouri	menu
Nagasaki	menu
Nairobi	menu
Nice	menu
Peru	menu
Seattle	dub+gen-u+loc-i+singular	main=Seattl
Soči	menu
Sydney	menu
Tahiti	menu
Tbilisi	menu
Tennessee	menu
Vegas	menu
Versailles	menu
Zimbabwe	menu
Čile	menu
Kodaň	dlaň+singular
Lodž	dlaň+singular
Poznaň	dlaň+singular
Radvaň	dlaň+singular	name=place
Sereď	dlaň+singular	name=place
Sibír	dlaň+singular	...S2+=Sibíri/1
Budapešť	kosť+singular
Bukurešť	kosť+singular
Pešť	kosť+singular
Plzeň	dlaň+drop+singular
Viedeň	dlaň+drop+singular
Brandenbursko	mesto+singular
Hesensko	mesto+singular
Holštajnsko	mesto+singular
Ingušsko	mesto+singular
Meklenbursko	mesto+singular
Osetsko	mesto+singular
Podnestersko	mesto+singular
Pomoransko	mesto+singular
Provensálsko	mesto+singular
Salzbursko	mesto+singular
Vestfálsko	mesto+singular
Šlezvicko	mesto+singular
Pobaltie	vysvedčenie+singular
Záporožie	vysvedčenie+singular
Amazónia	funkcia+singular
Tatralandia	funkcia+singular
Galilea	idea+singular
Volyň	dlaň+singular
Stredozem	dlaň+singular
Dagestan	dub+gen-u+singular
Pandžáb	dub+gen-u+singular
Maghreb	dub+gen-u+singular
Maryland	dub+gen-u+singular
Rokfort	dub+gen-u+singular
Azkaban	dub+gen-u+singular
Interpol	dub+gen-u+singular	name=other
Tanap	dub+gen-u+singular
Kiribati	menu
Malawi	menu
Nauru	menu
Palau	menu
Tuvalu	menu
Vanuatu	menu
Korfu	menu
Tenerife	menu
Honšú	menu
Karáči	menu
Káthmandu	menu
Skopje	menu
Liège	menu
Rimini	menu
Malmö	menu
Vichy	menu
Lausanne	menu
Lille	menu
Chamonix	menu

# Towns, rivers and mountains
Bardejov	dub+singular	name=place
Berlín	dub+singular
Betlehem	dub+singular
Budín	dub+singular
Charkov	dub+singular
Chomutov	dub+singular
Devín	dub+singular	name=place
Dublin	dub+singular
Havířov	dub+singular
Hodonín	dub+singular	name=place
Hron	dub+singular	name=place
Janov	dub+singular	name=place
Jeruzalem	dub+singular
Karlov	dub+singular
Kolín	dub+singular	name=place
Krakov	dub+singular
Kubín	dub+singular	name=place
Kyjev	dub+singular
Leopoldov	dub+singular	name=place
Liptov	dub+singular
Londýn	dub+singular
Mníchov	dub+singular
Ostrihom	dub+singular
Prešov	dub+singular	name=place
Púchov	dub+singular	name=place
Přerov	dub+singular
Ružinov	dub+singular	name=place
Rím	dub+singular
Rýn	dub+singular
Sabinov	dub+singular	name=place
Stropkov	dub+singular	name=place
Svidník	dub+singular	name=place
Trebišov	dub+singular	name=place
Trenčín	dub+singular	name=place
Turín	dub+singular
Tvrdošín	dub+singular	name=place
Vranov	dub+singular	name=place
Zemplín	dub+singular	name=place
Zlín	dub+singular	name=place
Zvolen	dub+singular	name=place
Ľvov	dub+singular
Šamorín	dub+singular	name=place
Štetín	dub+singular
Amsterdam	dub+gen-u+singular
Android	dub+gen-u+singular	name=other
Babylon	dub+gen-u+singular
Bagdad	dub+gen-u+singular
Belehrad	dub+gen-u+singular
Belfast	dub+gen-u+singular
Bern	dub+gen-u+singular
Birmingham	dub+gen-u+singular
Boston	dub+gen-u+singular
Dallas	dub+gen-u+singular
Damask	dub+gen-u+singular
Detroit	dub+gen-u+singular
Düsseldorf	dub+gen-u+singular
Edinburgh	dub+gen-u+singular
Facebook	dub+gen-u+singular	name=other
Frankfurt	dub+gen-u+singular
Gdansk	dub+gen-u+singular
Glasgow	dub+gen-u+singular
Haag	dub+gen-u+singular
Hamburg	dub+gen-u+singular
Hornád	dub+gen-u+singular
Houston	dub+gen-u+singular
Instagram	dub+gen-u+singular	name=other
Lidl	dub+gen-u+singular	name=other
Lisabon	dub+gen-u+singular
Lyon	dub+gen-u+singular
Madrid	dub+gen-u+singular
Mars	dub+gen-u+singular
Merkúr	dub+gen-u+singular
Microsoft	dub+gen-u+singular	name=other
Minsk	dub+gen-u+singular
Norimberg	dub+gen-u+singular
Oxford	dub+gen-u+singular
Pchjongjang	dub+gen-u+singular
Peking	dub+gen-u+singular
Petrohrad	dub+gen-u+singular
Peugeot	dub+gen-u+singular	name=other
Poprad	dub+gen-u+singular	name=place
Renault	dub+gen-u+singular	name=other
Rotterdam	dub+gen-u+singular
Salzburg	dub+gen-u+singular
Samsung	dub+gen-u+singular	name=other
Saturn	dub+gen-u+singular
Slovnaft	dub+gen-u+singular	name=other
Stuttgart	dub+gen-u+singular
Tallinn	dub+gen-u+singular
Teherán	dub+gen-u+singular
Vilnius	dub+gen-u+singular
Volkswagen	dub+gen-u+singular	name=other
Váh	dub+gen-u+singular
Washington	dub+gen-u+singular
York	dub+gen-u+singular
Záhreb	dub+gen-u+singular
Zürich	dub+gen-u+singular
Štokholm	dub+gen-u+singular
Štrasburg	dub+gen-u+singular
Kežmarok	dub+drop+gen-u+singular	name=place
Pezinok	dub+drop+singular	name=place
Ružomberok	dub+drop+singular	name=place
Chlmec	stroj+drop+singular	name=place
Dunajec	stroj+drop+singular
Hlohovec	stroj+drop+singular	name=place
Hradec	stroj+drop+singular
Hronec	stroj+drop+singular	name=place
Hronec	chlap+drop+ovia	name=surname
Ipeľ	stroj+drop+singular	name=place
Jablonec	stroj+drop+singular	name=place
Kremeľ	stroj+drop+singular
Laborec	stroj+drop+singular
Liberec	stroj+drop+singular
Lučenec	stroj+drop+singular	name=place
Podolínec	stroj+drop+singular	name=place
Senec	stroj+drop+singular	name=place
Smokovec	stroj+drop+singular	name=place
Tisovec	stroj+drop+singular	name=place
Turiec	stroj+drop+singular
Třinec	stroj+drop+singular
Vlkolínec	stroj+drop+singular	name=place
Zuberec	stroj+drop+singular	name=place
Martin-1	chlap+ovia	name=first
Martin-2	dub+singular	name=place
Mikuláš-1	chlap+ovia	name=first
Mikuláš-2	stroj+singular	name=place
Jupiter	dub+loc-i+singular
Denver	dub+gen-u+loc-i+singular
Gemer	dub+gen-u+loc-i+singular	name=place
Manchester	dub+drop+gen-u+loc-i+singular	...S[23]+=Manchesteru/1
Opel	dub+gen-u+loc-i+singular	name=other
Twitter	dub+gen-u+loc-i+singular	name=other
Vancouver	dub+gen-u+loc-i+singular
Brezno	mesto+singular	name=place
Brno	mesto+singular	name=place
Chicago	mesto+singular
Fiľakovo	mesto+singular	name=place
Francisco	mesto+singular
Gabčíkovo	mesto+singular	name=place
Hurbanovo	mesto+singular	name=place
Janeiro	mesto+singular
Kladno	mesto+singular	name=place
Kolárovo	mesto+singular	name=place
Komárno	mesto+singular	name=place
Lipsko	mesto+singular
Miláno	mesto+singular
Námestovo	mesto+singular	name=place
Orlando	mesto+singular
Oslo	mesto+singular
Santiago	mesto+singular
Sarajevo	mesto+singular
Tesco	mesto+singular	name=other
Toronto	mesto+singular
Volvo	mesto+singular
Znojmo	mesto+singular	name=place
Štúrovo	mesto+singular	name=place
Borneo	rádio+singular
Ohio	rádio+singular
Ontario	rádio+singular
Rio	rádio+singular
Tokio	rádio+singular
Ankara	žena
Barcelona	žena
Bratislava	žena	name=place
Dúbravka	žena	name=place
Fatra	žena
Gaza	žena	name=place
Havana	žena
Hirošima	žena
Honda	žena
Jakarta	žena
Jihlava	žena	name=place
Krupina	žena	name=place
Káhira	žena
Manila	žena
Mazda	žena
Modra	žena	name=place
Moskva	žena
Nitra	žena	name=place
Odesa	žena	name=place
Opava	žena	name=place
Ostrava	žena	name=place
Ottawa	žena
Praha	žena	name=place
Riga	žena
Sparta	žena
Tatra	žena
Toyota	žena
Trnava	žena	name=place
Varšava	žena
Vltava	žena
Volga	žena
Ľubľana	žena
Ženeva	žena
Žilina	žena	name=place
Bystrica	ulica
Dubnica	ulica	name=place
Kremnica	ulica	name=place
Podgorica	ulica
Senica	ulica	name=place
Skalica	ulica	name=place
Štiavnica	ulica	name=place
Bytča	ulica+gen-í	name=place
Levoča	ulica+gen-í	name=place
Prievidza	ulica+gen-í	name=place
Temža	ulica+gen-í
Venuša	ulica+gen-í
Čadca	ulica+gen-í	name=place
Ľubovňa	ulica+gen-í	name=place
Šaľa	ulica+gen-í	name=place
Bojnice	nožnice	name=place
Budějovice	nožnice
Katovice	nožnice
Košice	nožnice	name=place
Kysuce	nožnice
Levice	nožnice	name=place
Lidice	nožnice
Pardubice	nožnice
Sobrance	nožnice	name=place
Teplice	nožnice	name=place
Vianoce	nožnice	name=other
Bánovce	nožnice+gen-ie	name=place
Dudince	nožnice+gen-ie	name=place
Jarovce	nožnice+gen-ie	name=place
Medzilaborce	nožnice+gen-ie	name=place
Michalovce	nožnice+gen-ie	name=place
Moravce	nožnice+gen-ie	name=place
Rusovce	nožnice+gen-ie	name=place
Želiezovce	nožnice+gen-ie	name=place
Alpy	noviny	genitive=Álp
Andy-1	noviny
Antverpy	noviny
Atény	noviny
Bahamy	noviny
Benátky	noviny
Bermudy	noviny
Brémy	noviny
Filipíny	noviny
Helsinky	noviny
Malacky	noviny	name=place
Maldivy	noviny
Pieniny	noviny
Tatry	noviny	name=place
Vrútky	noviny	name=place
Čechy	noviny	name=place
Beskydy	Vajnory+gen-long
Donovaly	preteky	name=place
Emiráty	preteky
Karpaty	Vajnory+gen-long
Ružbachy	preteky
Ružbachy	Vajnory+gen-long	name=place
Uhry	preteky
Vary	preteky	name=place
Šahy	noviny	...P2=Šiah	name=place
Drážďany	Piešťany
Lipany	Piešťany	name=place
Moravany	Piešťany	name=place
Piešťany	Piešťany	name=place
Rokycany	Piešťany	name=place
Topoľčany	Piešťany	name=place
Šurany	Piešťany	name=place
Pyreneje	nožnice+gen-í
Vráble	okuliare	...P2=Vrábeľ	name=place
Himaláje	okuliare	...P2=Himalájí	...P6=Himalájach
Humenné	cestovné	name=place
Belá	chyžná	name=place
Dobšiná	chyžná	name=place
Handlová	chyžná	name=place
Hriňová	chyžná	name=place
Karviná	chyžná	name=place
Terchová	chyžná	name=place
Revúca	vedúca	name=place
Labe	srdce+singular
Aachen	dub+gen-u+singular
Augsburg	dub+gen-u+singular
Bajkal	dub+gen-u+singular
Biškek	dub+gen-u+singular
Eufrat	dub+gen-u+singular
Jekaterinburg	dub+gen-u+singular
Linz	dub+gen-u+singular
Luhansk	dub+gen-u+singular
Mainz	dub+gen-u+singular
Mósul	dub+gen-u+singular
Nazaret	dub+gen-u+singular
Regensburg	dub+gen-u+singular
Vezuv	dub+gen-u+singular
Weimar	dub+gen-u+singular
Göteborg	dub+gen-u+singular
Newark	dub+gen-u+singular
Graz	dub+gen-u+singular
Schwechat	dub+gen-u+singular
Telgárt	dub+gen-u+singular	name=place
Kandahár	dub+gen-u+singular
Pasov	dub+singular
Slavkov	dub+singular	name=place
Solivar	dub+singular	name=place
Altaj	stroj+singular
Hindúkuš	stroj+singular
Mariupoľ	stroj+singular
Sevastopoľ	stroj+singular
Dneper	stroj+drop+singular
Dnester	stroj+drop+singular
Rozsutec	stroj+drop+singular
Lieskovec	stroj+drop+singular	name=place
Dauha	žena+singular
Dráva	žena+singular
Priština	žena+singular
Snežka	žena+singular
Ibiza	žena+singular
Astana	žena+singular
Jaffa	žena+singular
Ancona	žena+singular
Andromeda	žena+singular
Kostnica	ulica+singular
Beluša	ulica+singular	name=place
Zambezi	lady
Gobi	lady
Dyje	lady
Dolomity	preteky
Jeseníky	preteky
Špicbergy	preteky
Gbely	preteky	name=place
Dvorníky	preteky
Dvorníky	Vajnory	name=place
Apeniny	noviny
Dušičky	noviny	name=other
Topoľčianky	noviny	name=place
Krkonoše	okuliare
Oravice	nožnice
Mojmírovce	nožnice+gen-ie	name=place
Zem	dlaň+singular	...S7=Zemou
Amazonka	žena
Haná	chyžná	...P=none
Tureň	dlaň+drop+singular	name=place
Podtureň	dlaň+drop+singular	name=place
Cígeľ	stroj+drop+singular
Riazaň	dlaň+singular
Podhoroď	dlaň+singular	name=place
Tajov	dub+singular	name=place
Chopok	dub+drop+singular
Tigris	dub+gen-u+singular
Sinaj	stroj+singular
Helsinki	lady
Turá	chyžná	...P=none	name=place
Vrbové	cestovné	name=place
Skalité	cestovné	name=place

# Nationalities and inhabitants
Arab	chlap	name=people
Bask	chlap	name=people
Bielorus	chlap	name=people
Brit	chlap	name=people
Bulhar	chlap	name=people
Chorvát	chlap	name=people
Dán	chlap	name=surname,people
Eskimák	chlap	name=people
Francúz	chlap	name=people
Fín	chlap	name=people
Germán	chlap	name=people
Grék	chlap	name=people
Hun	chlap	name=people
Ind	chlap+ovia	name=people
Indián	chlap	name=people
Kazach	chlap	name=people
Kelt	chlap	name=people
Kurd	chlap	name=people
Lotyš	chlap	name=people
Maďar	chlap	name=surname,people
Mongol	chlap	name=people
Moravák	chlap	name=people
Nór	chlap	name=people
Poliak	chlap	name=surname,people
Pražák	chlap	name=people
Rumun	chlap	name=people
Rus	chlap	name=surname,people
Rusín	chlap	name=people
Sas	chlap	name=people
Slovák	chlap	name=surname,people
Srb	chlap	name=people
Talian	chlap	name=people
Tatár	chlap	name=surname,people
Uzbek	chlap	name=people
Ír	chlap	name=people
Čech	chlap	name=surname,people
Škót	chlap	name=people
Španiel	chlap	name=people
Švajčiar	chlap	name=people
Švéd	chlap	name=people
Gót	chlap+ovia	name=people
Róm	chlap+ovia	name=surname,people
Viking	chlap+ovia	name=people
Afganec	chlap+drop	name=people
Albánec	chlap+drop	name=people
Argentínec	chlap+drop	name=people
Arménec	chlap+drop	name=people
Estónec	chlap+drop	name=people
Gruzínec	chlap+drop	name=people
Iránec	chlap+drop	name=people
Japonec	chlap+drop	name=people
Katalánec	chlap+drop	name=people
Kubánec	chlap+drop	name=people
Litovec	chlap+drop	name=people
Macedónec	chlap+drop	name=people
Nemec	chlap+drop	name=surname,people
Pakistanec	chlap+drop	name=people
Palestínec	chlap+drop	name=people
Portugalec	chlap+drop	name=people
Slovinec	chlap+drop	name=surname,people
Taiwanec	chlap+drop	name=people
Thajec	chlap+drop	name=people
Turek	chlap+drop	name=surname,people
Uhor	chlap+drop	name=people
Ukrajinec	chlap+drop	name=people
Vietnamec	chlap+drop	name=people
Čečenec	chlap+drop	name=people
Afričan	chlap+ia	name=people
Alžírčan	chlap+ia	name=people
Američan	chlap+ia	name=people
Angličan	chlap+ia	name=people
Austrálčan	chlap+ia	name=people
Belgičan	chlap+ia	name=people
Bratislavčan	chlap+ia	name=people
Brazílčan	chlap+ia	name=people
Egypťan	chlap+ia	name=people
Európan	chlap+ia	name=people
Holanďan	chlap+ia	name=people
Indonézan	chlap+ia	name=people
Iračan	chlap+ia	name=people
Islanďan	chlap+ia	name=people
Izraelčan	chlap+ia	name=people
Juhoafričan	chlap+ia	name=people
Juhokórejčan	chlap+ia	name=people
Kanaďan	chlap+ia	name=people
Kolumbijčan	chlap+ia	name=people
Košičan	chlap+ia	name=people
Kórejčan	chlap+ia	name=people
Londýnčan	chlap+ia	name=people
Maročan	chlap+ia	name=people
Marťan	chlap+ia	name=surname,people
Mexičan	chlap+ia	name=people
Moravan	chlap+ia	name=people
Newyorčan	chlap+ia	name=people
Nigérijčan	chlap+ia	name=people
Novozélanďan	chlap+ia	name=people
Parížan	chlap+ia	name=people
Peržan	chlap+ia	name=people
Pražan	chlap+ia	name=people
Rakúšan	chlap+ia	name=people
Riman	chlap+ia	name=people
Severokórejčan	chlap+ia	name=people
Slovan	chlap+ia	name=people
Sýrčan	chlap+ia	name=people
Viedenčan	chlap+ia	name=people
Walesan	chlap+ia	name=people
Číňan	chlap+ia	name=people
Žid	chlap+ia	name=people
Američanka	žena	name=people
Angličanka	žena	name=people
Austrálčanka	žena	name=people
Belgičanka	žena	name=people
Britka	žena	name=people
Chorvátka	žena	name=people
Dánka	žena	name=people
Európanka	žena	name=people
Francúzka	žena	name=people
Fínka	žena	name=people
Holanďanka	žena	name=people
Japonka	žena	name=people
Kanaďanka	žena	name=people
Maďarka	žena	name=people
Nemka	žena	name=people
Nórka	žena	name=people
Poľka	žena	name=people
Rakúšanka	žena	name=people
Ruska	žena	name=people
Rómka	žena	name=people
Slovenka	žena	name=people
Srbka	žena	name=people
Talianka	žena	name=people
Ukrajinka	žena	name=people
Írka	žena	name=people
Češka	žena	name=people
Číňanka	žena	name=people
Španielka	žena	name=people
Švajčiarka	žena	name=people
Švédka	žena	name=people
Židovka	žena	name=people
Grékyňa	ulica	name=people
Turkyňa	ulica	name=people
Afroameričan	chlap+ia	name=people
Andorrčan	chlap+ia	name=people
Angolčan	chlap+ia	name=people
Argentínčan	chlap+ia	name=people
Bahrajnčan	chlap+ia	name=people
Barbadosan	chlap+ia	name=people
Barmčan	chlap+ia	name=people
Belizejčan	chlap+ia	name=people
Beninčan	chlap+ia	name=people
Berlínčan	chlap+ia	name=people
Botswančan	chlap+ia	name=people
Burundčan	chlap+ia	name=people
Dominikánčan	chlap+ia	name=people
Džibutčan	chlap+ia	name=people
Eritrejčan	chlap+ia	name=people
Ghančan	chlap+ia	name=people
Hondurasan	chlap+ia	name=people
Jemenčan	chlap+ia	name=people
Jordánčan	chlap+ia	name=people
Juhoameričan	chlap+ia	name=people
Juhoslovan	chlap+ia	name=people
Kamerunčan	chlap+ia	name=people
Kapverdčan	chlap+ia	name=people
Katarčan	chlap+ia	name=people
Komorčan	chlap+ia	name=people
Kostaričan	chlap+ia	name=people
Kuvajtčan	chlap+ia	name=people
Lesothčan	chlap+ia	name=people
Madagaskarčan	chlap+ia	name=people
Mauritánčan	chlap+ia	name=people
Mozambičan	chlap+ia	name=people
Nauručan	chlap+ia	name=people
Nigerčan	chlap+ia	name=people
Ománčan	chlap+ia	name=people
Palaučan	chlap+ia	name=people
Salvádorčan	chlap+ia	name=people
Samojčan	chlap+ia	name=people
Seychelčan	chlap+ia	name=people
Singapurčan	chlap+ia	name=people
Slezan	chlap+ia	name=people
Somálčan	chlap+ia	name=people
Srílančan	chlap+ia	name=people
Stredoafričan	chlap+ia	name=people
Sudánčan	chlap+ia	name=people
Surinamčan	chlap+ia	name=people
Svazijčan	chlap+ia	name=people
Taiwančan	chlap+ia	name=people
Timorčan	chlap+ia	name=people
Tonžan	chlap+ia	name=people
Tožan	chlap+ia	name=people
Trinidadčan	chlap+ia	name=people
Tuvalčan	chlap+ia	name=people
Uruguajčan	chlap+ia	name=people
Vanuatčan	chlap+ia	name=people
Čadčan	chlap+ia	name=people
Armén	chlap	name=people
Azték	chlap	name=people
Bosniak	chlap	name=people
Cigán	chlap	name=surname,people
Kirgiz	chlap	name=people
Soviet	chlap	name=people
Ujgur	chlap	name=people
Čechoslovák	chlap	name=people
Azerbajdžanec	chlap+drop	name=people
Papuánec	chlap+drop	name=people
Přemyslovec	chlap+drop	name=people
Babylonec	chlap+drop	name=people
Kartáginec	chlap+drop	name=people
Alžírčanka	žena	name=people
Argentínčanka	žena	name=people
Bieloruska	žena	name=people
Brazílčanka	žena	name=people
Indka	žena	name=people
Iračanka	žena	name=people
Islanďanka	žena	name=people
Juhoafričanka	žena	name=people
Kolumbijčanka	žena	name=people
Kórejčanka	žena	name=people
Maročanka	žena	name=people
Mexičanka	žena	name=people
Moravanka	žena	name=people
Novozélanďanka	žena	name=people
Pražanka	žena	name=people
Sýrčanka	žena	name=people
Thajčanka	žena	name=people
Dalmatínec	chlap+drop	name=people
Laponec	chlap+drop	name=people
Prus	chlap	name=people
Chetit	chlap	name=people

# Men's first names
Ahmed	chlap+ovia	name=first
Alex	chlap+ovia	name=first
Alfred	chlap+ovia	name=first
Alois	chlap+ovia	name=first
Andreas	chlap+ovia	name=first
Andrew	chlap+ovia	name=first
Anton	chlap+ovia	name=first
Anton-2	dub+singular	name=place
Antonín	chlap+ovia	name=first
Arthur	chlap+ovia	name=first
Barack	chlap+ovia	name=first
Bašár	chlap+ovia	name=first
Bedřich	chlap+ovia	name=first
Ben	chlap+ovia	name=first
Benedikt	chlap+ovia	name=first
Benjamin	chlap+ovia	name=first
Bob	chlap+ovia	name=first
Bohumil	chlap+ovia	name=first
Bohuslav	chlap+ovia	name=first
Boris	chlap+ovia	name=first,surname
Brandon	chlap+ovia	name=first
Brian	chlap+ovia	name=first
Bryan	chlap+ovia	name=first
Carl	chlap+ovia	name=first
Carlos	chlap+ovia	name=first
Charles	chlap+ovia	name=first
Chris	chlap+ovia	name=first
Christopher	chlap+ovia	name=first
Colin	chlap+ovia	name=first
Craig	chlap+ovia	name=first
Daniel	chlap+ovia	name=first
Dennis	chlap+ovia	name=first
Dick	chlap+ovia	name=first
Dmitrij	chlap+ovia	name=first
Donald	chlap+ovia	name=first
Douglas	chlap+ovia	name=first
Dušan	chlap+ovia	name=first
Dylan	chlap+ovia	name=first
Edward	chlap+ovia	name=first
Edwin	chlap+ovia	name=first
Elvis	chlap+ovia	name=first
Emmanuel	chlap+ovia	name=first
Eric	chlap+ovia	name=first
Filip	chlap+ovia	name=first,surname
Francis	chlap+ovia	name=first
Frank	chlap+ovia	name=first
Franz	chlap+ovia	name=first
Fred	chlap+ovia	name=first
Friedrich	chlap+ovia	name=first
Gašpar	chlap+ovia	name=first,surname
Gerald	chlap+ovia	name=first
Glenn	chlap+ovia	name=first
Gordon	chlap+ovia	name=first
Graham	chlap+ovia	name=first
Greg	chlap+ovia	name=first
Hans	chlap+ovia	name=first
Harold	chlap+ovia	name=first
Hasan	chlap+ovia	name=first
Heinrich	chlap+ovia	name=first
Herbert	chlap+ovia	name=first
Howard	chlap+ovia	name=first
Ian	chlap+ovia	name=first
Ignác	chlap+ovia	name=first
Isaac	chlap+ovia	name=first
Jack	chlap+ovia	name=first
Jacob	chlap+ovia	name=first
James	chlap+ovia	name=first
Jan	chlap+ovia	name=first
Jaroslav	chlap+ovia	name=first
Jason	chlap+ovia	name=first
Jeff	chlap+ovia	name=first
Jim	chlap+ovia	name=first
Jindřich	chlap+ovia	name=first
Johann	chlap+ovia	name=first
Jonathan	chlap+ovia	name=first
Josef	chlap+ovia	name=first
Joseph	chlap+ovia	name=first
Justin	chlap+ovia	name=first
Karl	chlap+ovia	name=first
Karol	chlap+ovia	name=first
Keith	chlap+ovia	name=first
Kevin	chlap+ovia	name=first
Klaus	chlap+ovia	name=first
Lars	chlap+ovia	name=first
Leon	chlap+ovia	name=first
Lewis	chlap+ovia	name=first
Liam	chlap+ovia	name=first
Libor	chlap+ovia	name=first
Lubomír	chlap+ovia	name=first
Luboš	chlap+ovia	name=first
Lucas	chlap+ovia	name=first
Ludwig	chlap+ovia	name=first
Luis	chlap+ovia	name=first
Malcolm	chlap+ovia	name=first
Marcus	chlap+ovia	name=first
Mark	chlap+ovia	name=first
Matthew	chlap+ovia	name=first
Matěj	chlap+ovia	name=first
Max	chlap+ovia	name=first
Michael	chlap+ovia	name=first
Michail	chlap+ovia	name=first
Michel	chlap+ovia	name=first
Miguel	chlap+ovia	name=first
Mohamed	chlap+ovia	name=first
Neil	chlap+ovia	name=first
Nicholas	chlap+ovia	name=first
Nick	chlap+ovia	name=first
Nigel	chlap+ovia	name=first
Nikolaj	chlap+ovia	name=first
Oldřich	chlap+ovia	name=first
Ondřej	chlap+ovia	name=first
Oscar	chlap+ovia	name=first
Otakar	chlap+ovia	name=first
Owen	chlap+ovia	name=first
Patrick	chlap+ovia	name=first
Petr	chlap+ovia	name=first
Phil	chlap+ovia	name=first
Philip	chlap+ovia	name=first
Přemysl	chlap+ovia	name=first
Radim	chlap+ovia	name=first
Ralph	chlap+ovia	name=first
Raymond	chlap+ovia	name=first
Recep	chlap+ovia	name=first
Roger	chlap+ovia	name=first
Ronald	chlap+ovia	name=first
Ryan	chlap+ovia	name=first
Sam	chlap+ovia	name=first
Scott	chlap+ovia	name=first
Sean	chlap+ovia	name=first
Sebastian	chlap+ovia	name=first
Simon	chlap+ovia	name=first
Stefan	chlap+ovia	name=first
Stephen	chlap+ovia	name=first
Steven	chlap+ovia	name=first
Stuart	chlap+ovia	name=first
Thomas	chlap+ovia	name=first
Tim	chlap+ovia	name=first
Todd	chlap+ovia	name=first
Tom	chlap+ovia	name=first
Tomáš	chlap+ovia	name=first
Trevor	chlap+ovia	name=first
Vasilij	chlap+ovia	name=first
Victor	chlap+ovia	name=first
Vlastimil	chlap+ovia	name=first
Vojtěch	chlap+ovia	name=first
Vít	chlap+ovia	name=first
Walter	chlap+ovia	name=first
William	chlap+ovia	name=first
Winston	chlap+ovia	name=first
Wolfgang	chlap+ovia	name=first
Štefan	chlap+ovia	name=first
Štefan-2	dub+gen-u+singular	name=place
Štěpán	chlap+ovia	name=first
Alexander	chlap+drop+ovia	name=first
Demeter	chlap+drop+ovia	name=first,surname
Havel	chlap+drop+ovia	name=first,surname
Hynek	chlap+drop+ovia	name=first
Karel	chlap+drop+ovia	name=first
Mirek	chlap+drop+ovia	name=first
Pavel	chlap+drop+ovia	name=first,surname
Pavel-2	dub+loc-i+singular	name=place
Pavol	chlap+drop+ovia	name=first
Peter	chlap+drop+ovia	name=first
Peter-2	dub+drop+loc-i+singular	name=place
Radek	chlap+drop+ovia	name=first
Silvester	chlap+drop+ovia	name=first
Vavrinec	chlap+drop+ovia	name=first,surname
Vavrinec-2	stroj+drop+singular	name=place
Vašek	chlap+drop+ovia	name=first,surname
František	chlap+drop+ovia	name=first
Marek	chlap+ovia	name=first
Achilles	chlap+classical+ovia	name=first
Archimedes	chlap+classical+ovia	name=first
Aristoteles	chlap+classical+ovia	name=first
Augustus	chlap+classical+ovia	name=first
Celzius	chlap+classical+ovia	name=first
Herkules	chlap+classical+ovia	name=first
Herodes	chlap+classical+ovia	name=first
Július	chlap+classical+ovia	name=first
Kolumbus	chlap+classical+ovia	name=first
Kornélius	chlap+classical+ovia	name=first
Sokrates	chlap+classical+ovia	name=first
Zeus	chlap+singular	main=Di	name=first
Ali	kuli	name=first
André	kuli	name=first
Andy-2	kuli	name=first
Anthony	kuli	name=first
Barry	kuli	name=first
Berlusconi	kuli	name=first
Billy	kuli	name=first
Bobby	kuli	name=first
Charlie	kuli	name=first
Danny	kuli	name=first
Dante	kuli	name=first
Disney	kuli	name=first
Eddie	kuli	name=first
Freddie	kuli	name=first
Gary	kuli	name=first
Giovanni	kuli	name=first
Giuseppe	kuli	name=first
Goethe	kuli	name=first
Gregory	kuli	name=first
Gándhí	kuli	name=first
Harry	kuli	name=first
Henry	kuli	name=first
Jeffrey	kuli	name=first
Jeremy	kuli	name=first
Jerry	kuli	name=first
Jimmy	kuli	name=first
Jiří	kuli	name=first
Joe	kuli	name=first
Johnny	kuli	name=first
José	kuli	name=first
Kelly	kuli	name=first
Kennedy	kuli	name=first
Larry	kuli	name=first
Luigi	kuli	name=first
Murphy	kuli	name=first
Mussolini	kuli	name=first
Nagy	kuli	name=first,surname
Pellegrini	kuli	name=first,surname
Perry	kuli	name=first
René	kuli	name=first
Rudy	kuli	name=first
Sarkozy	kuli	name=first
Stanley	kuli	name=first
Timothy	kuli	name=first
Tommy	kuli	name=first
Tony	kuli	name=first
Verdi	kuli	name=first
Antonio	dedo	name=first
Braňo	dedo	name=first
Bruno	dedo	name=first
Castro	dedo	name=first
Danko	dedo	name=first,surname
Diego	dedo	name=first
Fernando	dedo	name=first
Fico	dedo	name=first,surname
Franco	dedo	name=first
Ivo	dedo	name=first
Jožko	dedo	name=first
Kubo	dedo	name=first,surname
Leo	dedo	name=first
Leonardo	dedo	name=first
Marco	dedo	name=first
Mario	dedo	name=first
Marko	dedo	name=first,surname
Maťo	dedo	name=first
Miro	dedo	name=first
Miško	dedo	name=first
Mišo	dedo	name=first
Otto	dedo	name=first
Pablo	dedo	name=first
Paľo	dedo	name=first,surname
Pedro	dedo	name=first
Peťo	dedo	name=first
Rišo	dedo	name=first,surname
Roberto	dedo	name=first
Robo	dedo	name=first
Romeo	dedo	name=first
Ronaldo	dedo	name=first
Stano	dedo	name=first
Tiso	dedo	name=first
Vlado	dedo	name=first
Ďuro	dedo	name=first,surname
Attila	hrdina	name=first
Baťa	hrdina	name=first
Dzurinda	hrdina	name=first,surname
Gejza	hrdina	name=first
Hlinka	hrdina	name=first,surname
Janda	hrdina	name=first
Joshua	hrdina	name=first
Kafka	hrdina	name=first
Kiska	hrdina	name=first,surname
Kotleba	hrdina	name=first,surname
Kundera	hrdina	name=first
Kučera	hrdina	name=first,surname
Neruda	hrdina	name=first
Nikita	hrdina	name=first
Obama	hrdina	name=first
Procházka	hrdina	name=first
Smetana	hrdina	name=first
Sobotka	hrdina	name=first
Svoboda	hrdina	name=first
Tesla	hrdina	name=first
Varga	hrdina	name=first,surname
Goliáš	chlap+ovia	name=first
Jeremiáš	chlap+ovia	name=first
Saúd	chlap+ovia	name=first
Erich	chlap+ovia	name=first
Konrád	chlap+ovia	name=first,surname
Laurent	chlap+ovia	name=first
Rupert	chlap+ovia	name=first
Samson	chlap+ovia	name=first,surname
Rafael	chlap+ovia	name=first
Jonáš	chlap+ovia	name=first
Manuel	chlap+ovia	name=first
Lambert	chlap+ovia	name=first
Maxim	chlap+ovia	name=first
Kurt	chlap+ovia	name=first
Mick	chlap+ovia	name=first
Sidney	chlap+ovia	name=first
Merlin	chlap+ovia	name=first
Lionel	chlap+ovia	name=first
Conrad	chlap+ovia	name=first
Javier	chlap+ovia	name=first
Quentin	chlap+ovia	name=first
Tobias	chlap+ovia	name=first
Geoffrey	chlap+ovia	name=first
Tristan	chlap+ovia	name=first
Dexter	chlap+ovia	name=first
Hector	chlap+ovia	name=first
Julien	chlap+ovia	name=first
Xavier	chlap+ovia	name=first
Sven	chlap+ovia	name=first
Jakob	chlap+ovia	name=first
Markus	chlap+ovia	name=first
Alvin	chlap+ovia	name=first
Fritz	chlap+ovia	name=first
Rainer	chlap+ovia	name=first
Raoul	chlap+ovia	name=first
Mathias	chlap+ovia	name=first
Harald	chlap+ovia	name=first
Mikael	chlap+ovia	name=first
Henrik	chlap+ovia	name=first
Lucien	chlap+ovia	name=first
Johan	chlap+ovia	name=first
Olaf	chlap+ovia	name=first
Gunnar	chlap+ovia	name=first
Hermann	chlap+ovia	name=first
Johannes	chlap+ovia	name=first
Reginald	chlap+ovia	name=first
Sylvester	chlap+ovia	name=first
Axel	chlap+ovia	name=first
Fabian	chlap+ovia	name=first,surname
Archibald	chlap+ovia	name=first
Alain	chlap+ovia	name=first
Jens	chlap+ovia	name=first
Edmond	chlap+ovia	name=first
Ulrich	chlap+ovia	name=first
Marlon	chlap+ovia	name=first
Vadim	chlap+ovia	name=first
Ruben	chlap+ovia	name=first
Niklas	chlap+ovia	name=first
Stephan	chlap+ovia	name=first
Dietrich	chlap+ovia	name=first
Manfred	chlap+ovia	name=first
Siegfried	chlap+ovia	name=first
Ferenc	chlap+ovia	name=first,surname
Esteban	chlap+ovia	name=first
Horst	chlap+ovia	name=first
Andrzej	chlap+ovia	name=first
Dimitrij	chlap+ovia	name=first
Zoran	chlap+ovia	name=first
Cézar	chlap+ovia	name=first
Ikar	chlap+ovia	name=first
Thor	chlap+ovia	name=first
Odin	chlap+ovia	name=first
Poseidon	chlap+ovia	name=first
Tarzan	chlap+ovia	name=first
Voldemort	chlap+ovia	name=first
Timon	chlap+ovia	name=first
Chuck	chlap+ovia	name=first
Francois	chlap+ovia	name=first
Beck	chlap+ovia	name=first
Chad	chlap+ovia	name=first
Odysseus	chlap+classical+ovia	name=first
Gaius	chlap+classical+ovia	name=first
Lucius	chlap+classical+ovia	name=first
Severus	chlap+classical+ovia	name=first
Pius	chlap+classical+ovia	name=first
Marius	chlap+classical+ovia	name=first
Titus	chlap+classical+ovia	name=first
Brutus	chlap+classical+ovia	name=first
Erasmus	chlap+classical+ovia	name=first
Antonius	chlap+classical+ovia	name=first
Maximus	chlap+classical+ovia	name=first
Cassius	chlap+classical+ovia	name=first
Dárius	chlap+classical+ovia	name=first
Egídius	chlap+classical+ovia	name=first
Albus	chlap+classical+ovia	name=first
Remus	chlap+classical+ovia	name=first
Rufus	chlap+classical+ovia	name=first
Daidalos	chlap+classical+ovia	name=first
Hefaistos	chlap+classical+ovia	name=first
Angelo	dedo	name=first
Lorenzo	dedo	name=first
Julio	dedo	name=first
Ernesto	dedo	name=first
Alfredo	dedo	name=first
Ricardo	dedo	name=first
Fabio	dedo	name=first
Rómeo	dedo	name=first
Enzo	dedo	name=first
Guido	dedo	name=first
Emilio	dedo	name=first
Gustavo	dedo	name=first
Alejandro	dedo	name=first
Rodrigo	dedo	name=first
Arturo	dedo	name=first
Pietro	dedo	name=first
Stefano	dedo	name=first
Dario	dedo	name=first
Sancho	dedo	name=first
Maurizio	dedo	name=first
Marcello	dedo	name=first
Ringo	dedo	name=first
Draco	dedo	name=first
Dežo	dedo	name=first
Julo	dedo	name=first
Kubko	dedo	name=first,surname
Tomko	dedo	name=first,surname
Jurko	dedo	name=first,surname
Slavo	dedo	name=first
Dodo	dedo	name=first
Joey	kuli	name=first
Benny	kuli	name=first
Ronnie	kuli	name=first
Willy	kuli	name=first
Lenny	kuli	name=first
Charly	kuli	name=first
Robby	kuli	name=first
Henri	kuli	name=first
Rudi	kuli	name=first
Noe	kuli	name=first
Stevie	kuli	name=first
Marian	chlap+ovia	name=first
Ramon	chlap+ovia	name=first
Adrien	chlap+ovia	name=first
Pál	chlap+ovia	name=first

# Women's first names
Adriana	žena	name=first
Alžbeta	žena	name=first
Amanda	žena	name=first
Angela	žena	name=first
Anita	žena	name=first
Anna	žena	name=first,place
Barbara	žena	name=first
Berta	žena	name=first
Blanka	žena	name=first
Clara	žena	name=first
Dagmara	žena	name=first
Dana	žena	name=first
Diana	žena	name=first
Edita	žena	name=first
Emma	žena	name=first
Eva	žena	name=first
Gabriela	žena	name=first
Greta	žena	name=first
Hana	žena	name=first
Hanka	žena	name=first
Helena	žena	name=first
Irena	žena	name=first
Ivana	žena	name=first
Ivanka	žena	name=first,place
Izabela	žena	name=first
Jana	žena	name=first
Jarmila	žena	name=first
Jitka	žena	name=first
Kamila	žena	name=first
Karla	žena	name=first
Kateřina	žena	name=first
Lenka	žena	name=first,place
Lisa	žena	name=first
Lucka	žena	name=first
Marcela	žena	name=first
Marianna	žena	name=first
Markéta	žena	name=first
Marta	žena	name=first
Melissa	žena	name=first
Nikola	žena	name=first
Oľga	žena	name=first
Petra	žena	name=first
Regina	žena	name=first
Rita	žena	name=first
Samantha	žena	name=first
Sara	žena	name=first
Simona	žena	name=first
Sára	žena	name=first
Tatiana	žena	name=first
Theresa	žena	name=first
Tina	žena	name=first
Vanessa	žena	name=first
Vera	žena	name=first
Veronika	žena	name=first
Viera	žena	name=first
Věra	žena	name=first
Zuzana	žena	name=first
Šárka	žena	name=first
Amália	funkcia	name=first
Antónia	funkcia	name=first
Cecília	funkcia	name=first
Emília	funkcia	name=first
Julia	funkcia	name=first
Júlia	funkcia	name=first
Klaudia	funkcia	name=first
Lucia	funkcia	name=first
Lívia	funkcia	name=first
Lýdia	funkcia	name=first
Maria	funkcia	name=first
Mária	funkcia	name=first,place
Natália	funkcia	name=first
Olivia	funkcia	name=first
Olívia	funkcia	name=first
Patrícia	funkcia	name=first
Silvia	funkcia	name=first
Sophia	funkcia	name=first
Terézia	funkcia	name=first
Victoria	funkcia	name=first
Viktória	funkcia	name=first
Žofia	funkcia	name=first
Alice	lady	name=first
Amy	lady	name=first
Anne	lady	name=first
Annie	lady	name=first
Betty	lady	name=first
Carmen	lady	name=first
Caroline	lady	name=first
Catherine	lady	name=first
Christine	lady	name=first
Claire	lady	name=first
Dagmar	lady	name=first
Elizabeth	lady	name=first
Ellen	lady	name=first
Emily	lady	name=first
Ester	lady	name=first
Helen	lady	name=first
Hillary	lady	name=first
Ingrid	lady	name=first
Jane	lady	name=first
Jennifer	lady	name=first
Judith	lady	name=first
Karen	lady	name=first
Kate	lady	name=first
Lily	lady	name=first
Lucy	lady	name=first
Margaret	lady	name=first
Marie	lady	name=first
Marilyn	lady	name=first
Mary	lady	name=first
Meghan	lady	name=first
Michelle	lady	name=first
Miriam	lady	name=first
Nancy	lady	name=first
Nicole	lady	name=first
Rachel	lady	name=first
Ruth	lady	name=first
Sally	lady	name=first
Sarah	lady	name=first
Sharon	lady	name=first
Sophie	lady	name=first
Susan	lady	name=first
Popoluška	žena	name=first
Snehulienka	žena	name=first
Čiapočka	žena	name=first
Lena	žena	name=first
Serena	žena	name=first
Lola	žena	name=first
Frida	žena	name=first
Líza	žena	name=first
Camilla	žena	name=first
Sabina	žena	name=first
Ilona	žena	name=first
Ariana	žena	name=first
Selena	žena	name=first
Minerva	žena	name=first
Theodora	žena	name=first
Héra	žena	name=first
Arabela	žena	name=first
Milka	žena	name=first
Marianka	žena	name=first,place
Chiara	žena	name=first
Gloria	funkcia	name=first
Octavia	funkcia	name=first
Anastasia	funkcia	name=first
Felicia	funkcia	name=first
Marcia	funkcia	name=first
Joan	lady	name=first
Iris	lady	name=first
Carrie	lady	name=first
Bonnie	lady	name=first
Lilly	lady	name=first
Phoebe	lady	name=first
Lori	lady	name=first
Camille	lady	name=first
Jeanne	lady	name=first
Suzanne	lady	name=first
Barbie	lady	name=first
Dolly	lady	name=first
Edith	lady	name=first
Melanie	lady	name=first
Peggy	lady	name=first
Abigail	lady	name=first
Lorraine	lady	name=first
Dolores	lady	name=first
Justine	lady	name=first
Isabelle	lady	name=first
Scarlett	lady	name=first
Yvonne	lady	name=first
Juliette	lady	name=first
Britney	lady	name=first
Daphne	lady	name=first
Jacqueline	lady	name=first
Tess	lady	name=first
Vivien	lady	name=first
Gabrielle	lady	name=first
Elisabeth	lady	name=first
Brigitte	lady	name=first
Ginny	lady	name=first
Sabine	lady	name=first
Katharine	lady	name=first
Annette	lady	name=first
Marlene	lady	name=first
Yvette	lady	name=first
Bernadette	lady	name=first
Muriel	lady	name=first
Nathalie	lady	name=first
Annabelle	lady	name=first
Colette	lady	name=first
Nicol	lady	name=first
Sissi	lady	name=first
Antoinette	lady	name=first
Françoise	lady	name=first
Karin	lady	name=first
Agnes	lady	name=first
Astrid	lady	name=first
Florence	lady	name=first

# Surnames
Anderson	chlap+ovia	name=surname
Armstrong	chlap+ovia	name=surname
Babiš	chlap+ovia	name=surname
Bach	chlap+ovia	name=surname
Baker	chlap+ovia	name=surname
Baláž	chlap+ovia	name=surname
Beethoven	chlap+ovia	name=surname
Beneš	chlap+ovia	name=surname
Bernolák	chlap+ovia	name=surname
Blair	chlap+ovia	name=surname
Brown	chlap+ovia	name=surname
Bugár	chlap+ovia	name=surname
Bush	chlap+ovia	name=surname
Caesar	chlap+ovia	name=surname
Cameron	chlap+ovia	name=surname
Carter	chlap+ovia	name=surname
Chopin	chlap+ovia	name=surname
Churchill	chlap+ovia	name=surname
Clinton	chlap+ovia	name=surname
Collins	chlap+ovia	name=surname
Cooper	chlap+ovia	name=surname
Darwin	chlap+ovia	name=surname
Davis	chlap+ovia	name=surname
Dubček	chlap+ovia	name=surname
Dvořák	chlap+ovia	name=surname
Edison	chlap+ovia	name=surname
Einstein	chlap+ovia	name=surname
Erdogan	chlap+ovia	name=surname
Ford	chlap+ovia	name=surname
Freud	chlap+ovia	name=surname
Gašparovič	chlap+ovia	name=surname
Gorbačov	chlap+ovia	name=surname
Gottwald	chlap+ovia	name=surname
Hamlet	chlap+ovia	name=surname
Harris	chlap+ovia	name=surname
Hitler	chlap+ovia	name=surname
Holmes	chlap+ovia	name=surname
Horváth	chlap+ovia	name=surname
Hus	chlap+ovia	name=surname
Husák	chlap+ovia	name=surname
Husák	dub+gen-u+singular	name=place
Hviezdoslav	chlap+ovia	name=surname
Jackson	chlap+ovia	name=surname
Johnson	chlap+ovia	name=surname
Jones	chlap+ovia	name=surname
Juncker	chlap+ovia	name=surname
Jánošík	chlap+ovia	name=surname
Kant	chlap+ovia	name=surname
Kollár	chlap+ovia	name=surname
Kováč	chlap+ovia	name=surname
Kočner	chlap+ovia	name=surname
Kráľ	chlap+ovia	name=surname
Kráľ	stroj+singular	name=place
Kuciak	chlap+ovia	name=surname
Lavrov	chlap+ovia	name=surname
Lenin	chlap+ovia	name=surname
Lincoln	chlap+ovia	name=surname
Lukáč	chlap+ovia	name=surname
Macron	chlap+ovia	name=surname
Marx	chlap+ovia	name=surname
Masaryk	chlap+ovia	name=surname
Matovič	chlap+ovia	name=surname
Mečiar	chlap+ovia	name=surname
Miller	chlap+ovia	name=surname
Mojžiš	chlap+ovia	name=surname
Molnár	chlap+ovia	name=surname
Morgan	chlap+ovia	name=surname
Mozart	chlap+ovia	name=surname
Müller	chlap+ovia	name=surname
Nelson	chlap+ovia	name=surname
Newton	chlap+ovia	name=surname
Novák	chlap+ovia	name=surname
Orbán	chlap+ovia	name=surname
Parker	chlap+ovia	name=surname
Pilát	chlap+ovia	name=surname
Platón	chlap+ovia	name=surname
Potter	chlap+ovia	name=surname
Putin	chlap+ovia	name=surname
Reagan	chlap+ovia	name=surname
Robinson	chlap+ovia	name=surname
Roosevelt	chlap+ovia	name=surname
Sagan	chlap+ovia	name=surname
Schmidt	chlap+ovia	name=surname
Schneider	chlap+ovia	name=surname
Simpson	chlap+ovia	name=surname
Smith	chlap+ovia	name=surname
Stalin	chlap+ovia	name=surname
Sulík	chlap+ovia	name=surname
Taylor	chlap+ovia	name=surname
Thompson	chlap+ovia	name=surname
Trump	chlap+ovia	name=surname
Turner	chlap+ovia	name=surname
Tusk	chlap+ovia	name=surname
Tóth	chlap+ovia	name=surname
Wagner	chlap+ovia	name=surname
Williams	chlap+ovia	name=surname
Wilson	chlap+ovia	name=surname
Zeman	chlap+ovia	name=surname
Šafárik	chlap+ovia	name=surname
Štefánik	chlap+ovia	name=surname
Štúr	chlap+ovia	name=surname
Hašek	chlap+drop+ovia	name=surname
Janáček	chlap+drop+ovia	name=surname
Němec	chlap+drop+ovia	name=surname
Vlček	chlap+drop+ovia	name=surname
Čapek	chlap+drop+ovia	name=surname
Shakespeare	chlap+ovia	main=Shakespear	name=surname
George	chlap+ovia	main=Georg	...S[24]+=Georgea/1	name=surname
Mike	chlap+ovia	main=Mik	name=surname
Steve	chlap+ovia	main=Stev	name=surname
Bruce	chlap+ovia	main=Bruc	name=surname
Pierre	chlap+ovia	main=Pierr	name=surname
Komenský	hlavný	name=surname
Novotný	hlavný	name=surname
Palacký	hlavný	name=surname
Pokorný	hlavný	name=surname
Vajanský	hlavný	name=surname
Veselý	hlavný	name=surname
Zelenský	hlavný	name=surname
Čarnogurský	hlavný	name=surname
Černý	hlavný	name=surname
Clintonová	chyžná	name=surname
Dvořáková	chyžná	name=surname
Horváthová	chyžná	name=surname
Kováčová	chyžná	name=surname,place
Mayová	chyžná	name=surname
Merkelová	chyžná	name=surname
Novotná	chyžná	name=surname
Nováková	chyžná	name=surname
Němcová	chyžná	name=surname
Radičová	chyžná	name=surname
Svobodová	chyžná	name=surname
Thatcherová	chyžná	name=surname
Tóthová	chyžná	name=surname
Čaputová	chyžná	name=surname
Černá	chyžná	name=surname
Klein	chlap+ovia	name=surname
Richter	chlap+ovia	name=surname
Becker	chlap+ovia	name=surname
Emerson	chlap+ovia	name=surname
Shepard	chlap+ovia	name=surname
Farrell	chlap+ovia	name=surname
Kramer	chlap+ovia	name=surname
Forgáč	chlap+ovia	name=surname
Brahms	chlap+ovia	name=surname
Federer	chlap+ovia	name=surname
Rusnák	chlap+ovia	name=surname
Bezák	chlap+ovia	name=surname
Blanár	chlap+ovia	name=surname
Balog	chlap+ovia	name=surname
Balog	dub+gen-u+singular	name=place
Budaj	chlap+ovia	name=surname
Čaplovič	chlap+ovia	name=surname
Pollák	chlap+ovia	name=surname
Petráš	chlap+ovia	name=surname
Krajčovič	chlap+ovia	name=surname
Mikuš	chlap+ovia	name=surname
Babjak	chlap+ovia	name=surname
Kovács	chlap+ovia	name=surname
Németh	chlap+ovia	name=surname
Markovič	chlap+ovia	name=surname
Országh	chlap+ovia	name=surname
Lančarič	chlap+ovia	name=surname
Krajňák	chlap+ovia	name=surname
Ondruš	chlap+ovia	name=surname
Jurkovič	chlap+ovia	name=surname
Gáborík	chlap+ovia	name=surname
Bakoš	chlap+ovia	name=surname
Maďarič	chlap+ovia	name=surname
Jankovič	chlap+ovia	name=surname
Mistrík	chlap+ovia	name=surname
Chudík	chlap+ovia	name=surname
Ftáčnik	chlap+ovia	name=surname
Melicher	chlap+ovia	name=surname
Sládek	chlap+ovia	name=surname
Benčík	chlap+ovia	name=surname
Kulich	chlap+ovia	name=surname
Ďuriš	chlap+ovia	name=surname
Hanus	chlap+ovia	name=surname
Jagger	chlap+ovia	name=surname
Cobain	chlap+ovia	name=surname
Keaton	chlap+ovia	name=surname
Hartmann	chlap+ovia	name=surname
Hauser	chlap+ovia	name=surname
Klimt	chlap+ovia	name=surname
Poirot	chlap+ovia	name=surname
Goebbels	chlap+ovia	name=surname
Hunt	chlap+ovia	name=surname
Jaroš	chlap+ovia	name=surname
Beňuš	chlap+ovia	name=surname
Beňuš	stroj+singular	name=place
Janík	chlap+ovia	name=surname
Janík	dub+singular	name=place
Jurík	chlap+ovia	name=surname
Hajduk	chlap+ovia	name=surname
Korvín	chlap+ovia	name=surname
Valent	chlap+ovia	name=surname
Šimko	dedo	name=surname
Mikloško	dedo	name=surname
Kňažko	dedo	name=surname
Leško	dedo	name=surname
Benko	dedo	name=surname
Galko	dedo	name=surname
Haľko	dedo	name=surname
Sabo	dedo	name=surname
Vallo	dedo	name=surname
Šebo	dedo	name=surname
Beňo	dedo	name=surname
Daňo	dedo	name=surname
Lacko	dedo	name=surname
Lexa	hrdina	name=surname
Zelenka	hrdina	name=surname
Ďurica	hrdina	name=surname
Kuffa	hrdina	name=surname
Duda	hrdina	name=surname
Smatana	hrdina	name=surname
Labuda	hrdina	name=surname
Habera	hrdina	name=surname
Barta	hrdina	name=surname
Guevara	hrdina	name=surname
Casanova	hrdina	name=surname
Dracula	hrdina	name=surname
Krišna	hrdina	name=surname
Buddha	hrdina	name=surname
Pálffy	kuli	name=surname
Rákoci	kuli	name=surname
Holuby	kuli	name=surname
Fábry	kuli	name=surname
Garibaldi	kuli	name=surname
Crowley	kuli	name=surname
Marley	kuli	name=surname
Weasley	kuli	name=surname
Montgomery	kuli	name=surname
Vinci	kuli	name=surname
Téry	kuli	name=surname
Polák	chlap+ovia	name=surname
Halák	chlap+ovia	name=surname

# More names that are frequent in text
Adams	chlap+ovia
Allen	chlap+ovia
Anatolij	chlap+ovia	name=first
Arafat	chlap+ovia
Artuš	chlap+ovia	name=first
Asad	chlap+ovia
Bednár	chlap+ovia	name=surname
Bielik	chlap+ovia	name=surname
Bond	chlap+ovia
Brežnev	chlap+ovia
Campbell	chlap+ovia
Chruščov	chlap+ovia
Clark	chlap+ovia
Edgar	chlap+ovia	name=first
Eisenhower	chlap+ovia
Farkaš	chlap+ovia	name=surname
Felix	chlap+ovia	name=first
Figeľ	chlap+ovia
Franklin	chlap+ovia
Gorazd	chlap+ovia
Grant	chlap+ovia
Gábor	chlap+ovia	name=surname
Hamilton	chlap+ovia
Hamšík	chlap+ovia	name=surname
Hannibal	chlap+ovia
Harabin	chlap+ovia
Harrison	chlap+ovia
Haščák	chlap+ovia	name=surname
Hektor	chlap+ovia
Homér	chlap+ovia
Hudák	chlap+ovia	name=surname
Hurban	chlap+ovia
Izaiáš	chlap+ovia
Jevgenij	chlap+ovia	name=first
Jeľcin	chlap+ovia
Jurij	chlap+ovia	name=first
János	chlap+ovia
Kaliňák	chlap+ovia	name=surname
Kepler	chlap+ovia
Kohl	chlap+ovia
Konštantín	chlap+ovia	name=first
Kopernik	chlap+ovia
Kukan	chlap+ovia
Lajčák	chlap+ovia	name=surname
Lipšic	chlap+ovia
Luther	chlap+ovia
Marshall	chlap+ovia
Mason	chlap+ovia
Matej	chlap+ovia	name=first
Matt	chlap+ovia	name=first
Maxwell	chlap+ovia
Medvedev	chlap+ovia
Mikloš	chlap+ovia	name=surname
Minárik	chlap+ovia
Moravčík	chlap+ovia	name=surname
Nixon	chlap+ovia
Nobel	chlap+ovia
Oktavián	chlap+ovia
Pasteur	chlap+ovia
Pipin	chlap+ovia
Planck	chlap+ovia
Puškin	chlap+ovia
Rick	chlap+ovia
Robin	chlap+ovia	name=first
Ross	chlap+ovia
Russell	chlap+ovia
Rázus	chlap+ovia
Schröder	chlap+ovia
Schuster	chlap+ovia	name=surname
Sebastián	chlap+ovia	name=first
Sedlák	chlap+ovia	name=surname
Sherlock	chlap+ovia
Strauss	chlap+ovia
Ted	chlap+ovia	name=first
Teodorich	chlap+ovia
Tolstoj	chlap+ovia
Truman	chlap+ovia
Tyler	chlap+ovia
Vilém	chlap+ovia	name=first
Watson	chlap+ovia
Young	chlap+ovia
Šefčovič	chlap+ovia	name=surname
Ševčík	chlap+ovia	name=surname
Beblavý	hlavný	name=surname
Dostojevský	hlavný	name=surname
Hollý	hlavný	name=surname
Nepomucký	hlavný	name=surname
Novomeský	hlavný	name=surname
Radlinský	hlavný	name=surname
Satinský	hlavný	name=surname
Čajkovský	hlavný	name=surname
Apollo	dedo
Lukašenko	dedo
Porošenko	dedo
Rasťo	dedo	name=first
Vavro	dedo
Zdeno	dedo	name=first
Ševčenko	dedo
Chára	hrdina	name=surname
Hossa	hrdina	name=surname
Mandela	hrdina
Nepela	hrdina
Paška	hrdina	name=surname
Slota	hrdina	name=surname
Sýkora	hrdina	name=surname
Warhola	hrdina
Biskupice	nožnice	name=place
Čachtice	nožnice	name=place
Šenkvice	nožnice	name=place
Hanušovce	nožnice+gen-ie	name=place
Mochovce	nožnice+gen-ie	name=place
Ťahanovce	nožnice+gen-ie	name=place
Sučany	Piešťany	name=place
Vojany	Piešťany	name=place
Horehronie	vysvedčenie+singular	name=place
Pohronie	vysvedčenie+singular	name=place
Považie	vysvedčenie+singular	name=place
Rudohorie	vysvedčenie+singular	name=place
Stredomorie	vysvedčenie+singular	name=place
Tichomorie	vysvedčenie+singular	name=place
Záhorie	vysvedčenie+singular	name=place
Bronx	dub+gen-u+singular	name=place
Connecticut	dub+gen-u+singular	name=place
Doneck	dub+gen-u+singular	name=place
Harlem	dub+gen-u+singular	name=place
Harvard	dub+gen-u+singular	name=place
Juventus	dub+gen-u+singular	name=other
Kanaán	dub+gen-u+singular	name=place
Kansas	dub+gen-u+singular	name=place
Novohrad	dub+gen-u+singular	name=place
Phoenix	dub+gen-u+singular	name=place
Pittsburgh	dub+gen-u+singular	name=place
Taliban	dub+gen-u+singular	name=other
Titanic	dub+gen-u+singular	name=other
Utah	dub+gen-u+singular	name=place
Wimbledon	dub+gen-u+singular	name=place
Wisconsin	dub+gen-u+singular	name=place
Wyoming	dub+gen-u+singular	name=place
Krtíš	stroj+singular	name=place
Černobyľ	stroj+singular	name=place
Konštantínopol	dub+loc-i+singular	name=place
Bibiana	žena	name=first
Hermiona	žena
Indiana	žena+singular
Johana	žena	name=first
Kinga	žena
Loira	žena+singular
Louisiana	žena+singular
Navarra	žena+singular
Poľana	žena
Seina	žena+singular
Varna	žena+singular
Kartágo	mesto+singular	name=place
Kjóto	mesto+singular	name=place
Lipno	mesto+singular	name=place
Zakarpatsko	mesto+singular	name=place

# Dynasties and families
Anjouovci	Habsburgovci	name=people
Arpádovci	Habsburgovci	name=people
Bourbonovci	Habsburgovci	name=people
Habsburgovci	Habsburgovci	name=people
Jagelovci	Habsburgovci	name=people
Karolovci	Habsburgovci	name=people
Luxemburgovci	Habsburgovci	name=people
Mediciovci	Habsburgovci	name=people
Přemyslovci	Habsburgovci	name=people
Romanovovci	Habsburgovci	name=people
Stuartovci	Habsburgovci	name=people
Tudorovci	Habsburgovci	name=people

# Pet names
Edo	dedo	name=first
Fero	dedo	name=first
Jano	dedo	name=first,surname
Jožo	dedo	name=first
Juro	dedo	name=first
Laco	dedo	name=first,surname
Rudo	dedo	name=first

# Firms and products
Intel	dub+gen-u+singular	name=other
Fiat	dub+gen-u+singular	name=other
Nikon	dub+gen-u+singular	name=other
Citroën	dub+gen-u+singular	name=other
Firefox	dub+gen-u+singular	name=other
Telekom	dub+gen-u+singular	name=other
Adidas	dub+gen-u+singular	name=other
Philips	dub+gen-u+singular	name=other
Saab	dub+gen-u+singular	name=other
Eset	dub+gen-u+singular	name=other
Kaufland	dub+gen-u+singular	name=other
Aupark	dub+gen-u+singular	name=other
Váhostav	dub+gen-u+singular	name=other
Doprastav	dub+gen-u+singular	name=other
Ryanair	dub+gen-u+singular	name=other
Unix	dub+gen-u+singular	name=other
Excel	dub+gen-u+singular	name=other
Debian	dub+gen-u+singular	name=other
Toshiba	žena+singular	name=other
Yamaha	žena+singular	name=other
Motorola	žena+singular	name=other
Mozilla	žena+singular	name=other
Lufthansa	žena+singular	name=other
Sony	menu	name=other
Audi	menu	name=other
Ferrari	menu	name=other
Porsche	menu	name=other
Subaru	menu	name=other
Suzuki	menu	name=other
Mitsubishi	menu	name=other
Hyundai	menu	name=other
Adobe	menu	name=other
Ubuntu	menu	name=other
Pepsi	menu	name=other
Lamborghini	menu	name=other
Nestlé	menu	name=other
Greenpeace	menu	name=other
Bluetooth	menu	name=other
