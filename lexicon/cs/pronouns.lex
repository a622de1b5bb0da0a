# Pronouns.

# Personal and possessive
já	já
ty	ty
on	on	P0YS4--3=naň,oň,proň,zaň
se	se
můj	můj	PSZS2-P1------8=n PSZS7-P1------8=n
tvůj	tvůj
svůj	svůj
jeho	jeho

# Demonstrative
ten	ten
tamten	ten
onen	ten
tento	ten+to
tenhle	ten+hle
tenhleten	ten	..ZS2=tohohletoho ..MS4=tohohletoho ..ZS3=tomuhletomu ..ZS6=tomhletom ..ZS7=tímhletím ..FS1=tahleta ..FS[236]=téhleté ..FS4=tuhletu ..FS7=touhletou ..NS[14]=tohleto ..MP1=tihleti ..[IF]P1=tyhlety ..[MIF]P4=tyhlety ..NP[14]=tahleta ..XP[26]=těchhletěch ..XP3=těmhletěm ..XP7=těmihletěmi ..FD7=none
tadyten	ten
tamhleten	ten
tuhleten	ten
takový	takový
onaký	takový
takovýto	takový+to
takovýhle	takový+hle
týž	týž
tentýž	tentýž

# Interrogative and relative
který	který
jaký	který
čí	čí
kdo	kdo	PKM-1---------2=kdož PKM-1--2=kdos
co	co	PY--4=nač,oč,zač,več
což	což
jenž	jenž
jehož	jehož
kterýž	který+ž
jakýž	který+ž
kterýžto	který+žto
kterýpak	který+pak
jakýpak	který+pak
čípak	čí+pak
kdopak	kdo+pak
copak	co+pak

# Indefinite
některý	který+indefinite
leckterý	který+indefinite
ledakterý	který+indefinite
kdekterý	který+indefinite
málokterý	který+indefinite
bůhvíkterý	který+indefinite
kdovíkterý	který+indefinite
sotvakterý	který+indefinite
nějaký	který+indefinite
lecjaký	který+indefinite
ledajaký	který+indefinite
ledasjaký	který+indefinite
kdejaký	který+indefinite
všelijaký	který+indefinite
bůhvíjaký	který+indefinite
kdovíjaký	který+indefinite
čertvíjaký	který+indefinite
všeliký	který+indefinite
něčí	čí+indefinite
lecčí	čí+indefinite
ledačí	čí+indefinite
kdečí	čí+indefinite
bůhvíčí	čí+indefinite
kdovíčí	čí+indefinite
někdo	kdo+indefinite
leckdo	kdo+indefinite
ledakdo	kdo+indefinite
ledaskdo	kdo+indefinite
kdekdo	kdo+indefinite
málokdo	kdo+indefinite
bůhvíkdo	kdo+indefinite
kdovíkdo	kdo+indefinite
sotvakdo	kdo+indefinite
zřídkakdo	kdo+indefinite
čertvíkdo	kdo+indefinite
něco	co+indefinite
ledaco	co+indefinite
ledasco	co+indefinite
kdeco	co+indefinite
máloco	co+indefinite
všelico	co+indefinite
bůhvíco	co+indefinite
kdovíco	co+indefinite
sotvaco	co+indefinite
čertvíco	co+indefinite
nevímco	co+indefinite
leccos	co+indefinite+s
ledacos	co+indefinite+s
všelicos	co+indefinite+s
kterýsi	který+indefinite+si
jakýsi	který+indefinite+si
čísi	čí+indefinite+si
kdosi	kdo+indefinite+si
cosi	co+indefinite+si
kterýkoli	který+indefinite+koli
jakýkoli	který+indefinite+koli
číkoli	čí+indefinite+koli
kdokoli	kdo+indefinite+koli
cokoli	co+indefinite+koli
kterýkoliv	který+indefinite+koliv
jakýkoliv	který+indefinite+koliv
číkoliv	čí+indefinite+koliv
kdokoliv	kdo+indefinite+koliv
cokoliv	co+indefinite+koliv

# Negative
žádný	který+negative
nijaký	který+negative
nižádný	který+negative
ničí	čí+negative
nikdo	kdo+negative
nic	nic
pranic	nic

# Total
všechen	všechen
veškerý	který+total
samý	samý
