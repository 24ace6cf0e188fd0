from collections.abc import AsyncIterable
from typing import Annotated, Literal

from fastapi import FastAPI, File, Form, HTTPException, Query, Response, UploadFile
from fastapi.responses import StreamingResponse
from fastapi.sse import EventSourceResponse, ServerSentEvent
from pydantic import BaseModel, Field, field_validator

app = FastAPI()


class NewUser(BaseModel):
    name: str = Field(pattern=r"^\w+$")
    age: int | None = None

    @field_validator("name")
    @classmethod
    def is_free(cls, name: str) -> str:
        if name == "admin":
            raise ValueError("Taken")
        return name


class User(NewUser):
    id: int


class Page(BaseModel):
    items: list[User]
    next: int | None


class Problem(BaseModel):
    detail: str


class Cat(BaseModel):
    kind: Literal["cat"] = "cat"
    lives: int


class Dog(BaseModel):
    kind: Literal["dog"] = "dog"
    tricks: list[str]


class Card(BaseModel):
    method: Literal["card"] | Literal[None] = None
    last4: str


class Transfer(BaseModel):
    method: Literal["transfer"]
    iban: str


class Order(BaseModel):
    payment: Annotated[Card | Transfer, Field(discriminator="method")]


class Amount(BaseModel):
    cents: int


class Receipt(BaseModel):
    title: str
    name: str
    bytes: list[int]


class Tick(BaseModel):
    n: int


users = [User(id=1, name="root", age=40), User(id=2, name="guest")]


@app.get("/users")
def list_users(offset: int = 0) -> Page:
    end = offset + 1
    return Page(items=users[offset:end], next=end if end < len(users) else None)


@app.get("/users/{id}", responses={404: {"model": Problem}})
def get_user(id: int) -> User:
    for user in users:
        if user.id == id:
            return user
    raise HTTPException(404, f"No user {id}")


@app.post("/users", status_code=201)
def add_user(user: NewUser) -> User:
    return User(id=3, **user.model_dump())


@app.delete("/users/{id}", status_code=204)
def remove_user(id: int) -> None:
    pass


@app.get("/search")
def search(tag: Annotated[list[str], Query()]) -> list[str]:
    return tag


@app.get("/health")
def health():
    return {"up": True}


@app.get("/pets")
def list_pets() -> list[Annotated[Cat | Dog, Field(discriminator="kind")]]:
    return [Cat(lives=9), Dog(tricks=["sit"])]


@app.post("/orders")
def add_order(order: Order) -> Order:
    return order


@app.post("/accounts/{id}")
def deposit(id: int, amount: Amount) -> str:
    return f"{amount.cents} to {id}"


@app.post("/sign-up")
def sign_up(user: Annotated[NewUser, Form()]) -> NewUser:
    return user


@app.post("/files")
async def upload(title: Annotated[str, Form()], file: UploadFile) -> Receipt:
    return Receipt(title=title, name=file.filename, bytes=list(await file.read()))


@app.post("/albums")
def upload_many(files: list[UploadFile]) -> list[str]:
    return [file.filename for file in files]


@app.post("/imports")
async def import_csv(
    file: Annotated[UploadFile, File(json_schema_extra={"contentMediaType": "text/csv"})],
) -> str:
    return (await file.read()).decode()


@app.get("/logo")
def logo():
    return Response(bytes.fromhex("89504e470d0a1a0a"), media_type="image/png")


@app.get("/report")
def report():
    return StreamingResponse(iter(["id,name\n", "1,Müller\n"]), media_type="text/csv")


@app.get("/ticks", response_class=EventSourceResponse)
async def ticks() -> AsyncIterable[Tick]:
    for n in (1, 2):
        yield Tick(n=n)


@app.get("/log", response_class=EventSourceResponse)
async def log() -> AsyncIterable[ServerSentEvent]:
    yield ServerSentEvent(event="line", raw_data="started")
